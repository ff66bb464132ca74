import { isUniqueViolation } from "@/lib/platform/db-errors";
import { Problem } from "@/lib/platform/errors";
import type { Article } from "@/lib/platform/generated/client";
import { db, type Db } from "@/lib/platform/runtime";
import {
  findSlugFault,
  folderOf,
  titleFromSlug,
  toSlug,
} from "@/lib/platform/slug";
import { prepareSource } from "./prepare-source";
import { publishRevision, type Authorship } from "./publish-revision";

export interface CreatedArticle {
  id: string;
  slug: string;
  revision: number;
}

/** Publishes a new article. The caller has checked the author's right to. */
export async function createArticle(
  input: { slug: string; source: string },
  authorship: Authorship,
): Promise<CreatedArticle> {
  const slug = checkSlug(input.slug);
  const prepared = await prepareSource(input.source);

  return db().$transaction(async (tx) => {
    const article = await reserveSlug(tx, slug);
    const revision = await publishRevision(tx, article, prepared, authorship);

    return { id: article.id, slug, revision };
  });
}

/** Returns the slug in its stored form, or throws a 422 that says what to fix. */
export function checkSlug(input: string): string {
  const slug = input.normalize("NFC");
  const fault = findSlugFault(slug);

  if (fault) {
    const suggestion = toSlug(slug);
    const advice = findSlugFault(suggestion) ? "" : ` Try "${suggestion}".`;

    throw new Problem(422, "invalid_slug", fault + advice);
  }

  return slug;
}

/** Makes the row of an article that has no revision yet. */
export async function reserveSlug(tx: Db, slug: string): Promise<Article> {
  try {
    return await tx.article.create({
      data: { slug, folder: folderOf(slug), title: titleFromSlug(slug) },
    });
  } catch (error) {
    if (isUniqueViolation(error)) {
      throw new Problem(
        409,
        "slug_taken",
        `There is already an article at "${slug}". Edit that one, or choose another address.`,
      );
    }

    throw error;
  }
}
