import type { SourceWarning } from "@/lib/mdx/types";
import type { Manifest } from "../export-format";
import type { FileTree } from "../files/file-tree";

/** What holds for every file of one import. */
export interface ImportRun {
  tree: FileTree;
  manifest: Manifest;
  /** Where the files lie; null if that says nothing, as with an upload. */
  root: string | null;
  origin: "import" | "starter";
  /** The pages come with Greenbar, so their "/" is the wiki's home page. */
  isHandbook: boolean;
  prefix: string;
  authorId: string | null;
  /** The files' text replaces edits made in the wiki. */
  overwrite: boolean;
}

export interface Page {
  file: string;
  wantedSlug: string;
  aliases: string[];
}

/** A page with the article that it goes to. */
export interface PlacedPage extends Page {
  slug: string;
  /** Null if the article is yet to be created. */
  articleId: string | null;
}

/** A text after a step of its conversion, and what to tell of that step. */
export interface Conversion {
  source: string;
  warnings: SourceWarning[];
}
