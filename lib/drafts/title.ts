import { readFrontMatter } from "@/lib/mdx/front-matter";

/** What an unfinished text is called, found without parsing all of it. */
export function findDraftTitle(source: string): string {
  const { metadata, bodyStart } = readFrontMatter(source);
  const heading = /^\s*# (.+)/.exec(source.slice(bodyStart))?.[1];

  return metadata.title ?? heading ?? "";
}
