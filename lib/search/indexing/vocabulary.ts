import type { Db } from "@/lib/platform/runtime";
import { readAnalysed } from "../text/analyse";
import { isMarker } from "../text/words";
import { listTerms, type IndexRecord } from "./records";

/** An article's terms, and for each whether it is written there as a word. */
type Terms = Map<string, boolean>;

/** A term that every article has, so that its count is the size of the wiki. */
export const EVERY_ARTICLE = "*";

export function collectTerms([overview, ...sections]: IndexRecord[]): Terms {
  const words = new Set(
    sections.flatMap(({ fields: { heading, text, code } }) =>
      [heading, text, code].flatMap((field) => readAnalysed(field).words),
    ),
  );

  const terms = overview
    ? [EVERY_ARTICLE, ...Object.values(overview.fields).flatMap(listTerms)]
    : [];

  return new Map(
    terms.map((term) => [term, words.has(term) && !isMarker(term)]),
  );
}

/** Brings the count of articles for each term up to date. */
export async function updateVocabulary(
  tx: Db,
  removed: string[],
  added: Terms[],
): Promise<void> {
  const gains = new Map<string, number>();
  const words = new Set<string>();

  for (const term of removed) {
    gains.set(term, (gains.get(term) ?? 0) - 1);
  }

  for (const terms of added) {
    for (const [term, isWord] of terms) {
      gains.set(term, (gains.get(term) ?? 0) + 1);

      if (isWord) {
        words.add(term);
      }
    }
  }

  const rows = [...gains]
    .filter(([, gain]) => gain !== 0)
    .map(([term, gain]) => ({ term, gain, isWord: words.has(term) }));

  const lost = rows.filter(({ gain }) => gain < 0).map(({ term }) => term);

  await tx.$executeRaw`
    INSERT INTO search_terms AS t (term, articles, "isWord")
    SELECT * FROM json_to_recordset(${JSON.stringify(rows)}::json)
      AS (term text, gain int, "isWord" boolean)
    ON CONFLICT (term) DO UPDATE SET
      articles = t.articles + excluded.articles,
      "isWord" = t."isWord" OR excluded."isWord"`;

  await tx.$executeRaw`
    DELETE FROM search_terms WHERE term = ANY(${lost}::text[]) AND articles <= 0`;
}
