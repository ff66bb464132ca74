import { readFrontMatter } from "@/lib/mdx/front-matter";
import { toSlug } from "@/lib/platform/slug";
import type { DraftContent } from "./draft/draft-state";

/** A new article's slug, which follows its title until someone types one. */
export function addressOf({ source, slug, folder }: DraftContent): string {
  if (slug !== null) {
    return slug;
  }

  const { metadata, bodyStart } = readFrontMatter(source);
  const heading = /^\s*# (.+)/.exec(source.slice(bodyStart))?.[1];

  // "Arrange/act/assert" is a title, not three folders.
  const name = toSlug((metadata.title ?? heading ?? "").replaceAll("/", " "));

  return folder ? `${folder}/${name}` : name;
}
