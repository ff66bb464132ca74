import {
  loadCurrentRevision,
  type ArticleSummary,
  type CurrentRevision,
} from "@/lib/articles/find-articles";
import { markMissingLinks } from "@/lib/articles/missing-links";
import { loadRendering } from "@/lib/articles/renderings";
import type { OutlineEntry } from "@/lib/mdx/types";
import type { ExampleChecks } from "./check-types";
import { loadChecks } from "./stored-checks";

/** An article as a reader sees it: its text, with its examples' results. */
export interface ArticlePage {
  article: ArticleSummary;
  revision: CurrentRevision;
  html: string;
  outline: OutlineEntry[];
  checks: ExampleChecks;
}

export async function loadArticlePage(
  article: ArticleSummary,
): Promise<ArticlePage> {
  const [revision, checks] = await Promise.all([
    loadCurrentRevision(article),
    loadChecks(article.id),
  ]);

  const rendering = await loadRendering(revision.id, ["html", "outline"]);
  const html = await markMissingLinks(rendering.html);

  return { article, revision, html, outline: rendering.outline, checks };
}
