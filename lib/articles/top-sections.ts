import { listFolder, type FolderEntry, type FolderListing } from "./folders";

const SEARCHED = 80;
const SECTIONS = 8;
const ENTRIES = 6;

export interface TopSection extends FolderEntry, FolderListing {}

/** The first top-level folders, each with its first few entries. */
export async function listTopSections(): Promise<TopSection[]> {
  const { entries } = await listFolder("", SEARCHED);
  const folders = entries.filter((entry) => entry.hasChildren);

  return Promise.all(
    folders.slice(0, SECTIONS).map(async (folder) => ({
      ...folder,
      ...(await listFirstChoices(folder.slug)),
    })),
  );
}

/** Imported pages often lie under folders such as `docs/src` that offer no choice. */
async function listFirstChoices(slug: string): Promise<FolderListing> {
  const listing = await listFolder(slug, ENTRIES);
  const [only, other] = listing.entries;

  return only?.hasChildren && !other ? listFirstChoices(only.slug) : listing;
}
