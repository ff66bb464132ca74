import { setImmediate as nextTurn } from "node:timers/promises";
import type {
  Candidate,
  RecordKey,
  SectionRequest,
  Selection,
} from "../engines/types";
import { toTermQuery, type Plan, type Term } from "./plan";
import { scoreCandidate, type Scored } from "./score";
import { loadStandings } from "./standing";

/** How many articles the engine's order proposes for a closer look. */
export const SHORTLIST = 30;

/** Each of the sections once, the best first. */
export async function rankCandidates(
  found: Candidate[],
  plan: Plan,
): Promise<Scored[]> {
  if (found.length === 0) {
    return [];
  }

  const sections = new Map(
    found.map((each) => [`${each.articleId} ${each.position}`, each]),
  );

  // The query goes out first, so that Postgres works while these are scored.
  const [standings, scored] = await Promise.all([
    loadStandings(listArticles(found), plan),
    nextTurn().then(() =>
      [...sections.values()].map((section) => scoreCandidate(section, plan)),
    ),
  ]);

  for (const section of scored) {
    section.score += standings.get(section.articleId) ?? 0;
  }

  return scored.sort((a, b) => b.score - a.score);
}

export function listArticles(records: RecordKey[]): string[] {
  return [...new Set(records.map(({ articleId }) => articleId))];
}

/** For the sections that have every term, and those that define a spelled name. */
export function askForAllTerms(
  plan: Plan,
  within: Selection,
): SectionRequest[] {
  const query = toTermQuery(plan.required);
  const selection = { ...within, ...query };

  const names = [...plan.spelled]
    .filter(([name, share]) => share >= 0.4 && plan.frequencies.has(name))
    .filter(([name]) => !plan.required.some((term) => term.text === name))
    .sort(([, a], [, b]) => b - a)
    .slice(0, 2);

  return [
    { selection, limit: SHORTLIST, isOnePerArticle: true },
    { selection, limit: 12, isOnePerArticle: false },
    ...names.map(([name]) => ({
      selection: { ...selection, terms: [name, ...query.terms] },
      limit: 6,
      isOnePerArticle: true,
    })),
  ];
}

/** For the sections that have most terms, but not all: an engine can only ask for all. */
export function askForSomeTerms(
  plan: Plan,
  within: Selection,
): SectionRequest[] {
  const terms = plan.required.filter((term) => term.weight > 0).slice(0, 6);
  const rarest = terms.slice(0, 4);

  const subsets: Term[][] = [
    terms,
    ...terms.map((left) => terms.filter((term) => term !== left)),
    ...rarest.flatMap((first, place) =>
      rarest.slice(place + 1).map((second) => [first, second]),
    ),
    ...[1, 3, 4].map((length) => terms.slice(0, length)),
  ];

  const different = new Map(
    subsets.map((subset) => [subset.map((term) => term.text).join(), subset]),
  );

  return [...different.values()]
    .filter(({ length }) => length > 0 && length < plan.required.length)
    .map((subset) => ({
      selection: { ...within, ...toTermQuery(subset) },
      limit: 10,
      // One or two words are all over a long article, which would crowd out the rest.
      isOnePerArticle: subset.length <= 2,
    }));
}

/** For a section of each of these articles, all of which have the rarest term. */
export function askForEach(
  plan: Plan,
  within: Selection,
  ids: string[],
): SectionRequest[] {
  const query = toTermQuery(plan.required.slice(0, 1));
  const selection = { ...within, ...query, only: ids };

  return ids.length > 0
    ? [{ selection, limit: ids.length, isOnePerArticle: true }]
    : [];
}

/** The first section of each article, in the same order. */
export function keepBestOfEach(sections: Scored[]): Scored[] {
  const seen = new Set<string>();

  return sections.filter(
    ({ articleId }) => !seen.has(articleId) && seen.add(articleId),
  );
}
