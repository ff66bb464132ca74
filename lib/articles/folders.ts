import { db } from "@/lib/platform/runtime";
import { titleFromSlug } from "@/lib/platform/slug";
import { VISIBLE, VISIBLE_SQL } from "./visibility";

/** An article, a folder of articles, or both at once. */
export interface FolderEntry {
  slug: string;
  title: string;
  description: string;
  hasChildren: boolean;
}

export interface FolderListing {
  entries: FolderEntry[];
  /** The limit cut the list short. */
  hasMore: boolean;
}

/**
 * What lies directly under a slug ("" for the top), in reading order: by the
 * front matter's `order`, then by title. The cost does not grow with the wiki.
 */
export async function listFolder(
  slug: string,
  limit: number,
): Promise<FolderListing> {
  const folder = slug === "" ? "" : `${slug}/`;

  const [articles, subfolders] = await Promise.all([
    db().article.findMany({
      where: { ...VISIBLE, folder },
      orderBy: [{ order: "asc" }, { title: "asc" }],
      take: limit + 1,
      select: { slug: true, title: true, description: true },
    }),
    listSubfolders(folder, limit + 1),
  ]);

  const listed = new Set(articles.map((article) => article.slug));
  const bareFolders = subfolders.filter((path) => !listed.has(path));

  const entries = [
    ...articles.map((article) => ({
      ...article,
      hasChildren: subfolders.includes(article.slug),
    })),
    ...bareFolders.map((path) => ({
      slug: path,
      title: titleFromSlug(path),
      description: "",
      hasChildren: true,
    })),
  ];

  return { entries: entries.slice(0, limit), hasMore: entries.length > limit };
}

/**
 * Hops through the index from one subfolder to the next. In byte order "0"
 * follows "/", so `name0` lies just past everything inside `name/`.
 */
async function listSubfolders(
  folder: string,
  limit: number,
): Promise<string[]> {
  const rows = await db().$queryRaw<{ path: string }[]>`
    WITH RECURSIVE hops (path, next) AS (
      SELECT NULL::text COLLATE "C", (${folder}::text || '!') COLLATE "C"
      UNION ALL
      SELECT child.path, child.path || '0'
      FROM hops, LATERAL (
        SELECT a.folder FROM articles a
        WHERE a.folder >= hops.next AND ${VISIBLE_SQL}
        ORDER BY a.folder LIMIT 1
      ) first, LATERAL (
        SELECT ${folder}::text
          || split_part(substr(first.folder, length(${folder}::text) + 1), '/', 1) AS path
      ) child
      WHERE starts_with(first.folder, ${folder}::text)
    )
    SELECT path FROM hops WHERE path IS NOT NULL LIMIT ${limit}`;

  return rows.map((row) => row.path);
}
