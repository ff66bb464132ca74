import { db } from "@/lib/platform/runtime";
import { isMeiliUsable } from "./engines/meili-client";
import { advanceIndex } from "./indexing/advance";
import { withIndexLock } from "./indexing/lock";

/**
 * Ends when search shows the article as it is now. Work is done in batches, so
 * most jobs of an import find that an earlier one has done theirs.
 */
export async function indexArticle({
  articleId,
}: {
  articleId: string;
}): Promise<void> {
  while (await isPending(articleId)) {
    await withIndexLock(
      async () => (await isPending(articleId)) && advanceIndex(),
    );
  }
}

async function isPending(articleId: string): Promise<boolean> {
  const rows = await db().$queryRaw<unknown[]>`
    SELECT 1 FROM search_changes WHERE "articleId" = ${articleId}
    UNION ALL
    SELECT 1 FROM search_documents
    WHERE "articleId" = ${articleId} AND NOT "isSent" AND ${isMeiliUsable()}::boolean`;

  return rows.length > 0;
}
