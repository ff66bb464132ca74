import { notFound, Problem } from "@/lib/platform/errors";
import type { Article } from "@/lib/platform/generated/client";
import type { Db } from "@/lib/platform/runtime";
import { withLockedArticle } from "./lock-article";
import { runOffThread } from "./off-thread";
import { prepareSource, type PreparedSource } from "./prepare-source";
import { publishRevision, type Authorship } from "./publish-revision";

export interface SavedArticle {
  revision: number;
  /** Others saved since the base revision, and their changes were kept. */
  merged: boolean;
}

/** Publishes an edit. The caller has checked the author's right to. */
export async function saveArticle(
  id: string,
  edit: { source: string; baseRevision: number },
  authorship: Authorship,
): Promise<SavedArticle> {
  const prepared = await prepareSource(edit.source);

  return withLockedArticle(id, async (tx, article) => {
    if (article.deletedAt || article.revision === 0) {
      throw notFound("article");
    }

    const rebased = await rebaseEdit(tx, article, prepared, edit.baseRevision);

    return {
      revision: rebased
        ? await publishRevision(tx, article, rebased, authorship)
        : article.revision,
      merged: edit.baseRevision !== article.revision,
    };
  });
}

/**
 * Carries an edit over to a locked article's current text. Null means that it
 * changes nothing; a conflict throws a 409 with both texts.
 */
export async function rebaseEdit(
  tx: Db,
  article: Article,
  edit: PreparedSource,
  baseRevision: number,
): Promise<PreparedSource | null> {
  const current = await readSource(tx, article, article.revision);

  if (baseRevision === article.revision) {
    return edit.source === current ? null : edit;
  }

  const base = await readSource(tx, article, baseRevision);
  const yours = edit.source;
  const merged = await runOffThread("merge", { base, yours, current });

  if (merged === null) {
    throw new Problem(
      409,
      "edit_conflict",
      "Someone else changed the same lines while you were editing.",
      {
        currentRevision: article.revision,
        currentSource: current,
        yourSource: yours,
      },
    );
  }

  return merged === current ? null : prepareSource(merged);
}

async function readSource(
  tx: Db,
  article: Article,
  number: number,
): Promise<string> {
  const revision = await tx.revision.findUnique({
    where: { articleId_number: { articleId: article.id, number } },
    select: { source: true },
  });

  if (!revision) {
    throw new Problem(
      422,
      "unknown_base_revision",
      `The article has no revision ${number}; its current one is ${article.revision}.`,
    );
  }

  return revision.source;
}
