import { VISIBLE_SQL } from "@/lib/articles/visibility";
import type { ArticleKind } from "@/lib/mdx/types";
import type { CheckStatus } from "@/lib/platform/generated/client";
import { db } from "@/lib/platform/runtime";
import { articlePath } from "@/lib/platform/slug";
import type { RecordKey } from "../engines/types";
import { isFiller } from "../text/filler";
import { cropToMatches, highlight, type Marking } from "../text/highlight";
import type { Matches } from "./matches";

/** An article, at the section that matches best. */
export interface Hit {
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
  /** Escaped text with matches in `<mark>`, as are the next two. */
  titleHtml: string;
  trailHtml: string[];
  excerptHtml: string;
  isCodeExcerpt: boolean;
}

type Row = Omit<Hit, "url" | `${string}Html` | "isCodeExcerpt"> & {
  anchor: string | null;
  opening: string;
  text: string;
  code: string;
};

/**
 * Everything that a hit shows comes from Postgres, and only if the revision
 * that the engine matched is the public one now.
 */
export async function loadHits(
  keys: RecordKey[],
  matches: Matches,
): Promise<Hit[]> {
  const rows = await db().$queryRaw<Row[]>`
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
    ORDER BY hit.place`;

  const marking = toMarking(matches);

  return rows.map((row) => toHit(row, marking, matches.query.scope === "code"));
}

export function toMarking({ plan, thesaurus }: Matches): Marking {
  const hints = plan.optional.filter((term) => !isFiller(term.text));
  const terms = [...plan.required, ...hints.filter((term) => term.weight > 0)];

  return {
    terms: new Set(terms.map((term) => term.text)),
    prefix: terms.find((term) => term.isPrefix)?.text ?? null,
    thesaurus,
  };
}

function toHit(row: Row, marking: Marking, prefersCode: boolean): Hit {
  const { anchor, opening, text, code, ...article } = row;
  const fragment = anchor === null ? "" : `#${encodeURIComponent(anchor)}`;

  const prose = cropToMatches(text || (code ? "" : opening), marking);
  const needsCode = prefersCode || prose.terms === 0;
  const sample = cropToMatches(needsCode ? code : "", marking);
  const isCodeExcerpt = sample.terms > 0 || (sample.text !== "" && !prose.text);

  return {
    ...article,
    url: articlePath(row.slug) + fragment,
    titleHtml: highlight(row.title, marking),
    trailHtml: row.trail.map((heading) => highlight(heading, marking)),
    excerptHtml: highlight((isCodeExcerpt ? sample : prose).text, marking),
    isCodeExcerpt,
  };
}
