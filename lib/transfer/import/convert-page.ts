import { runOffThread } from "@/lib/articles/off-thread";
import {
  prepareSource,
  type PreparedSource,
} from "@/lib/articles/prepare-source";
import { setFrontMatter } from "@/lib/mdx/front-matter";
import type { SourceWarning, WikiLink } from "@/lib/mdx/types";
import { LIMITS } from "@/lib/platform/limits";
import { toRelativeImage } from "../export-format";
import { replaceReferences } from "../replace-references";
import { includeCode } from "./include-code";
import { findTitleInName } from "./page-names";
import { readPage, type PageText } from "./read-page";
import { resolveUrl, type LinkContext } from "./resolve-url";

interface Step {
  source: string;
  warnings: SourceWarning[];
}

/**
 * Turns a file into an article's source, with what to tell of it. Whatever adds
 * lines comes last, so that warnings count lines as the file does.
 */
export async function convertPage(
  context: LinkContext,
): Promise<{ prepared: PreparedSource; warnings: SourceWarning[] }> {
  const read = await readPage(context.run, context.page.file);
  const linked = await rewriteAddresses(context, read);
  const prepared = await prepareSource(linked.source);

  const { source, warnings } = read.isVerbatim
    ? { source: prepared.source, warnings: prepared.rendered.warnings }
    : await completeSource(context, prepared);

  return {
    prepared:
      source === prepared.source ? prepared : await prepareSource(source),
    warnings: [
      ...read.warnings,
      ...linked.warnings,
      ...(await findDeadLinks(context, prepared.rendered.links)),
      ...warnings,
    ],
  };
}

async function rewriteAddresses(
  context: LinkContext,
  { text, isVerbatim }: PageText,
): Promise<Step> {
  const references = await runOffThread("references", text);
  const warnings: SourceWarning[] = [];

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
        (!isVerbatim ||
          toRelativeImage(context.page.file, url) === reference.url);

      return isWanted ? url : null;
    },
  );

  return { source, warnings };
}

/** Adds what lay outside the file: code that it includes, and a title in its name. */
async function completeSource(
  { run, page }: LinkContext,
  { source, rendered }: PreparedSource,
): Promise<Step> {
  const lines = source.split("\n");
  const warnings: SourceWarning[] = [];
  let size = 0;

  // The renderer warns of each include, and of none that is only shown as code.
  for (const warning of rendered.warnings) {
    const line = lines[warning.line - 1] ?? "";
    const fence =
      size <= LIMITS.sourceBytes &&
      (await includeCode(run.tree, page.file, line));

    if (fence) {
      lines[warning.line - 1] = fence;
      size += fence.length;
    } else {
      warnings.push(warning);
    }
  }

  const text = lines.join("\n");
  const title =
    !rendered.metadata.title && findTitleInName(page.file, page.slug);

  return { source: title ? setFrontMatter(text, { title }) : text, warnings };
}

async function findDeadLinks(
  { destinations }: LinkContext,
  links: WikiLink[],
): Promise<SourceWarning[]> {
  const warnings: SourceWarning[] = [];

  for (const { slug, line } of links) {
    if (!(await destinations.hasSlug(slug))) {
      const message = `The link to "${slug}" leads to no article.`;

      warnings.push({ line, column: 1, message });
    }
  }

  return warnings;
}
