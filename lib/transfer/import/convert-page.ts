import { findReferences } from "@/lib/mdx/references";
import {
  prepareSource,
  type PreparedSource,
} from "@/lib/articles/prepare-source";
import { setFrontMatter } from "@/lib/mdx/front-matter";
import type { SourceWarning } from "@/lib/mdx/types";
import { toRelativeImage } from "../export-format";
import { replaceReferences } from "../replace-references";
import { findTitleInName } from "./page-names";
import { readPage } from "./read-page";
import { resolveUrl, type LinkContext } from "./resolve-url";

/** Turns a file into an article's source, with what to tell of it. */
export async function convertPage(
  context: LinkContext,
): Promise<{ prepared: PreparedSource; warnings: SourceWarning[] }> {
  const { run, page, destinations } = context;
  const { text, isVerbatim, warnings } = await readPage(run, page.file);
  const references = findReferences(text);

  const source = await replaceReferences(
    text,
    references,
    async (reference) => {
      const { url, warning } = await resolveUrl(context, reference);
      const { line, start } = reference;

      if (warning) {
        const column = start - text.lastIndexOf("\n", start);

        warnings.push({ line, column, message: warning });
      }

      // In an export's own file, only what the export changed is changed back.
      const isWanted =
        url &&
        (!isVerbatim || toRelativeImage(page.file, url) === reference.url);

      return isWanted ? url : null;
    },
  );

  const prepared = await prepareSource(source);
  const { metadata, links } = prepared.rendered;

  for (const { slug, line } of links) {
    if (!(await destinations.hasSlug(slug))) {
      const message = `The link to "${slug}" leads to no article.`;

      warnings.push({ line, column: 1, message });
    }
  }

  const isTitled = isVerbatim || metadata.title !== null;
  const title = isTitled ? null : findTitleInName(page.file, page.slug);

  return {
    prepared: title
      ? await prepareSource(setFrontMatter(source, { title }))
      : prepared,
    warnings: [...warnings, ...prepared.rendered.warnings],
  };
}
