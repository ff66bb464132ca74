import { parentOf, titleFromSlug } from "@/lib/platform/slug";
import { listFolder, type FolderEntry } from "./folders";

// Keeps a page's size flat however large the wiki grows.
const ENTRIES_PER_LEVEL = 80;

export interface NavigationNode extends FolderEntry {
  /** Only for the folders on the way to the current page. */
  children?: NavigationLevel;
}

export interface NavigationLevel {
  folder: string;
  nodes: NavigationNode[];
  hasMore: boolean;
}

export interface Navigation {
  tree: NavigationLevel;
  /** The folders above the current page, outermost first. */
  trail: FolderEntry[];
  previous?: FolderEntry;
  next?: FolderEntry;
  /** What lies directly under the current page. */
  children: NavigationLevel;
}

/** The top of the wiki's tree, opened along the path to `slug`. */
export async function loadNavigation(slug: string): Promise<Navigation> {
  const segments = slug === "" ? [] : slug.split("/");
  const paths = segments.map((_, end) => segments.slice(0, end + 1).join("/"));

  const tree = await loadLevel("");
  const opened: NavigationNode[] = [];
  let siblings = tree;
  let level = tree;

  for (const path of paths) {
    const node = level.nodes.find((candidate) => candidate.slug === path);
    const isLeaf = node ? !node.hasChildren : !level.hasMore;

    siblings = level;
    level = isLeaf ? emptyLevel(path) : await loadLevel(path);

    const shown = node ?? describeUnlisted(path, level);

    // A page past the end of a long list still shows where it is.
    if (!node && siblings.hasMore) {
      siblings.nodes.push(shown);
    }

    shown.children = level;
    opened.push(shown);
  }

  const place = siblings.nodes.findIndex((node) => node.slug === slug);
  const hasNeighbours =
    place >= 0 && place < ENTRIES_PER_LEVEL && parentOf(slug);

  return {
    tree,
    trail: opened.slice(0, -1),
    previous: hasNeighbours ? siblings.nodes[place - 1] : undefined,
    next: hasNeighbours ? siblings.nodes[place + 1] : undefined,
    children: level,
  };
}

async function loadLevel(folder: string): Promise<NavigationLevel> {
  const { entries, hasMore } = await listFolder(folder, ENTRIES_PER_LEVEL);

  return { folder, nodes: entries, hasMore };
}

function emptyLevel(folder: string): NavigationLevel {
  return { folder, nodes: [], hasMore: false };
}

function describeUnlisted(
  slug: string,
  children: NavigationLevel,
): NavigationNode {
  return {
    slug,
    title: titleFromSlug(slug),
    description: "",
    hasChildren: children.nodes.length > 0,
  };
}
