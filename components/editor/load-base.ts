import { callApi } from "@/components/api-client";
import { toDraftText } from "@/lib/drafts/document";
import type { EditorSetup } from "./editor-setup";

/** The published text that a draft changes; empty for a new article. */
export async function loadBase(
  setup: EditorSetup,
  articleId: string | undefined,
  revision: number,
): Promise<string> {
  const { article } = setup;

  if (!articleId || revision === 0) {
    return "";
  }

  // An old revision may have been hidden; the page's text is the next best.
  const loaded =
    article?.revision === revision
      ? article
      : await callApi<{ source: string }>(
          "GET",
          `/articles/${articleId}/revisions/${revision}`,
        ).catch(() => article);

  return toDraftText(loaded?.source ?? "");
}
