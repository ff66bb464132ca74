import { personFields, type Person } from "@/lib/accounts/actor";
import { Problem } from "@/lib/platform/errors";
import type { RevisionOrigin } from "@/lib/platform/generated/client";
import { toPage, type Page, type PageRequest } from "@/lib/platform/paging";
import { db } from "@/lib/platform/runtime";
import { VISIBLE } from "./visibility";

export interface RevisionSummary {
  revision: number;
  summary: string;
  /** Of the source, in bytes. */
  size: number;
  origin: RevisionOrigin;
  author: Person | null;
  createdAt: Date;
}

/** Newest first. */
export async function listVisibleRevisions(
  articleId: string,
  { limit, cursor }: PageRequest,
): Promise<Page<RevisionSummary>> {
  if (cursor !== undefined && !/^\d{1,9}$/.test(cursor)) {
    throw new Problem(
      400,
      "invalid_request",
      "The cursor is not of this list.",
    );
  }

  const rows = await db().revision.findMany({
    where: {
      articleId,
      article: VISIBLE,
      hiddenAt: null,
      number: cursor === undefined ? undefined : { lt: Number(cursor) },
    },
    orderBy: { number: "desc" },
    take: limit + 1,
    select: {
      number: true,
      summary: true,
      size: true,
      origin: true,
      author: { select: personFields },
      createdAt: true,
    },
  });

  const items = rows.map(({ number, ...rest }) => ({
    revision: number,
    ...rest,
  }));

  return toPage(items, limit, (item) => String(item.revision));
}
