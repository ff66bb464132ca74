import type { Article, RevisionOrigin } from "@/lib/platform/generated/client";
import { addJob } from "@/lib/platform/jobs";
import type { Db } from "@/lib/platform/runtime";
import { linkUploads } from "@/lib/uploads/link-uploads";
import { applyRendering } from "./apply-rendering";
import type { PreparedSource } from "./prepare-source";

export interface Authorship {
  /** Null for the command line and the starter content. */
  authorId: string | null;
  summary?: string;
  origin?: RevisionOrigin;
}

/**
 * Appends a revision to a locked article and returns its number. Every change
 * to an article's text ends here.
 */
export async function publishRevision(
  tx: Db,
  article: Article,
  { source, rendered }: PreparedSource,
  { authorId, summary, origin }: Authorship,
): Promise<number> {
  const revision = await tx.revision.create({
    data: {
      articleId: article.id,
      number: article.revision + 1,
      source,
      size: Buffer.byteLength(source),
      authorId,
      summary,
      origin,
    },
    select: { id: true, number: true, createdAt: true },
  });

  await linkUploads(tx, revision.id, source);
  await applyRendering(tx, article, revision, rendered);
  await addJob(tx, "notify", {
    type: "revision",
    articleId: article.id,
    revision: revision.number,
  });

  return revision.number;
}
