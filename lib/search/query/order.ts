import type { Candidate, RecordKey, Selection } from "../engines/types";
import { LEAD } from "../indexing/records";
import { isFiltered, type Sort } from "../search-query";
import {
  askForEach,
  askForSomeTerms,
  keepBestOfEach,
  listArticles,
  rankCandidates,
  SHORTLIST,
} from "./candidates";
import type { Matches } from "./matches";
import { toTermQuery } from "./plan";
import type { Scored } from "./score";
import { select } from "./selections";

/** As many as fill the first page of results. */
const SPREAD_UP_TO = 20;

export interface Window {
  offset: number;
  limit: number;
}

/** With no words there is nothing to be relevant to. */
export function findSort({ query, plan }: Matches): Sort {
  return query.sort === "relevance" && plan.required.length === 0
    ? "updated"
    : query.sort;
}

/** The most promising sections, the best first. It does not depend on the page. */
export async function rankSections(matches: Matches): Promise<Scored[]> {
  const { plan, shortlist, loose } = matches;

  return loose
    ? filterLoose(matches, loose)
    : rankCandidates([...shortlist, ...(await findSpread(matches))], plan);
}

async function filterLoose(
  matches: Matches,
  loose: Scored[],
): Promise<Scored[]> {
  if (!isFiltered(matches.query)) {
    return loose;
  }

  const passing = listArticles(
    await matches.engine.findArticles({
      ...{ selection: select(matches), sort: "relevance" },
      ...{ offset: 0, limit: matches.ids?.length ?? 0 },
    }),
  );

  return loose.filter(({ articleId }) => passing.includes(articleId));
}

/** Sections of the articles that have every word, but none with them all. */
async function findSpread(matches: Matches): Promise<Candidate[]> {
  const { engine, plan, first, shortlist } = matches;
  const selection = select(matches);
  const listed = listArticles(shortlist);
  const missing = SPREAD_UP_TO - listed.length;

  const only = first
    .filter((id) => !listed.includes(id))
    .filter((id) => selection.only?.includes(id) ?? true);

  if (missing <= 0 || only.length === 0 || selection.field) {
    return [];
  }

  return engine.findSections([
    ...askForSomeTerms(plan, { ...selection, only }),
    ...askForEach(plan, selection, only.slice(0, missing)),
  ]);
}

/** One page of articles, each as its best section. The ranked ones come first. */
export async function listPage(
  matches: Matches,
  { offset, limit }: Window,
): Promise<RecordKey[]> {
  const sort = findSort(matches);
  const selection = select(matches);
  const ranked =
    sort === "relevance" ? keepBestOfEach(await rankSections(matches)) : [];
  const page = ranked.slice(offset, offset + limit);

  // One word cannot be spread over sections, so a short list of them is whole.
  const isWhole =
    sort === "relevance" && matches.plan.required.length === 1
      ? ranked.length < SHORTLIST
      : ranked.length === matches.ids?.length;

  if (page.length === limit || isWhole) {
    return page;
  }

  const others = await matches.engine.findArticles({
    selection: {
      ...selection,
      except: [...selection.except, ...ranked.map((each) => each.articleId)],
    },
    sort,
    offset: Math.max(0, offset - ranked.length),
    limit: limit - page.length,
  });

  return [...page, ...(await locate(matches, selection, others))];
}

async function locate(
  { engine, plan, loose }: Matches,
  selection: Selection,
  articles: RecordKey[],
): Promise<RecordKey[]> {
  const only = articles.map(({ articleId }) => articleId);
  const terms = plan.required.filter((term) => term.weight > 0);
  const tries = terms.length > 1 ? [terms, terms.slice(0, 1)] : [terms];

  const requests = tries.map((some) => ({
    selection: { ...selection, ...toTermQuery(some), only, except: [] },
    limit: only.length,
    isOnePerArticle: true,
  }));

  const sections = [
    ...(loose ?? []),
    ...(only.length > 0 && terms.length > 0
      ? await rankCandidates(await engine.findSections(requests), plan)
      : []),
  ];

  return articles.map(
    (article) =>
      sections.find(({ articleId }) => articleId === article.articleId) ?? {
        ...article,
        position: LEAD,
      },
  );
}
