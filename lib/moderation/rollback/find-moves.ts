import type {
  Article,
  Change,
  ChangeType,
} from "@/lib/platform/generated/client";
import type { Db } from "@/lib/platform/runtime";

export const MOVE_TYPES: ChangeType[] = ["rename", "delete", "restore"];

/**
 * Where an article was before a person last moved it. What somebody else has
 * renamed, deleted or restored since stays as they decided.
 */
export async function findFormerPlace(
  tx: Db,
  article: Article,
  userId: string,
): Promise<{ slug: string; isDeleted: boolean }> {
  const moves = await tx.change.findMany({
    where: { articleId: article.id, type: { in: MOVE_TYPES } },
    orderBy: { id: "asc" },
  });

  const firstOfLastRun = (list: Change[]): Change | undefined =>
    list[list.findLastIndex(({ actorId }) => actorId !== userId) + 1];

  const rename = firstOfLastRun(moves.filter(({ type }) => type === "rename"));
  const other = firstOfLastRun(moves.filter(({ type }) => type !== "rename"));
  const slug = rename?.fromSlug ?? article.slug;

  if (other?.type === "delete") {
    return { slug, isDeleted: false };
  }

  return {
    slug,
    isDeleted:
      article.deletedAt !== null ||
      (!!other && !(await isBuiltOn(tx, other, userId))),
  };
}

/** Whether someone else has edited the article since it was restored. */
async function isBuiltOn(
  tx: Db,
  { id, articleId }: Change,
  userId: string,
): Promise<boolean> {
  const edit = await tx.change.findFirst({
    where: {
      articleId,
      type: "edit",
      id: { gt: id },
      OR: [{ actorId: null }, { actorId: { not: userId } }],
    },
    select: { id: true },
  });

  return edit !== null;
}
