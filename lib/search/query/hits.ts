import { setImmediate as yieldToOthers } from "node:timers/promises";
import { VISIBLE_SQL } from "@/lib/articles/visibility";
import type { ArticleKind } from "@/lib/mdx/types";
import { Prisma, type CheckStatus } from "@/lib/platform/generated/client";
import { queryPrepared } from "@/lib/platform/prepared-query";
import { articlePath } from "@/lib/platform/slug";
import type { RecordKey } from "../engines/types";
import { cropToMatches, highlight, type Marking } from "../text/highlight";
import type { Matches } from "./matches";

/** An article at one of its sections. */
export interface Place {
  id: string;
  slug: string;
  title: string;
  /** The page, with the section's heading as its fragment. */
  url: string;
  description: string;
  kind: ArticleKind;
  tags: string[];
  checkStatus: CheckStatus;
  updatedAt: Date;
  /** The headings down to the section's own; empty for the top of the page. */
  trail: string[];
  /** Escaped text with matches in `<mark>`, as is all else named `…Html`. */
  titleHtml: string;
  trailHtml: string[];
}

/** An article, at the section that matches best. */
export interface Hit extends Place {
  excerptHtml: string;
  isCodeExcerpt: boolean;
}

type Row = Omit<Place, "url" | `${string}Html`> & {
  anchor: string | null;
  opening: string;
  text: string;
  code: string;
};

export async function loadHits(
  keys: RecordKey[],
  { query, marking }: Matches,
): Promise<Hit[]> {
  const prefersCode = query.scope === "code";

  const hits: Hit[] = [];

  for (const row of await loadRows(keys)) {
    hits.push({
      ...toPlace(row, marking),
      ...toExcerpt(row, marking, prefersCode),
    });

    // A long list must not hold up the readers of this process.
    if (hits.length % 25 === 0) {
      await yieldToOthers();
    }
  }

  return hits;
}

/** Hits without their excerpts, which take most of the time. */
export async function loadPlaces(
  keys: RecordKey[],
  { marking }: Matches,
): Promise<Place[]> {
  return (await loadRows(keys)).map((row) => toPlace(row, marking));
}

/**
 * Everything that a hit shows comes from Postgres, and only if the revision
 * that the engine matched is the public one now.
 */
function loadRows(keys: RecordKey[]): Promise<Row[]> {
  return queryPrepared<Row>(Prisma.sql`
    SELECT a.id, a.slug, a.title, a.description, a.kind::text, a.tags, a."checkStatus"::text,
      a."updatedAt", a.excerpt AS opening, r.anchor, r.trail, r.text, r.code
    FROM unnest(
      ${keys.map((key) => key.articleId)}::text[],
      ${keys.map((key) => key.position)}::int[],
      ${keys.map((key) => key.revision)}::int[]
    ) WITH ORDINALITY AS hit (id, position, revision, place)
    JOIN articles a ON a.id = hit.id AND a.revision = hit.revision AND ${VISIBLE_SQL}
    JOIN search_documents d ON d."articleId" = a.id AND d.revision = a.revision
    JOIN search_records r ON r."articleId" = a.id AND r.position = hit.position
    ORDER BY hit.place`);
}

function toPlace(row: Row, marking: Marking): Place {
  const { id, slug, title, description, kind, tags, anchor, trail } = row;
  const fragment = anchor === null ? "" : `#${encodeURIComponent(anchor)}`;

  return {
    ...{ id, slug, title, description, kind, tags, trail },
    checkStatus: row.checkStatus,
    updatedAt: row.updatedAt,
    url: articlePath(slug) + fragment,
    titleHtml: highlight(title, marking),
    trailHtml: trail.map((heading) => highlight(heading, marking)),
  };
}

function toExcerpt(
  { opening, text, code }: Row,
  marking: Marking,
  prefersCode: boolean,
): Pick<Hit, "excerptHtml" | "isCodeExcerpt"> {
  const prose = cropToMatches(text || (code ? "" : opening), marking);
  const needsCode = prefersCode || prose.terms === 0;
  const sample = cropToMatches(needsCode ? code : "", marking);
  const isCodeExcerpt = sample.terms > 0 || (sample.text !== "" && !prose.text);

  return {
    excerptHtml: highlight((isCodeExcerpt ? sample : prose).text, marking),
    isCodeExcerpt,
  };
}
