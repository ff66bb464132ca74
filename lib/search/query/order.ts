import type { RecordKey, Selection } from "../engines/types";
import { LEAD } from "../indexing/records";
import type { Sort } from "../search-query";
import {
  askForAllTerms,
  askForSomeTerms,
  findCandidates,
  keepBestOfEach,
} from "./candidates";
import { select, type Matches } from "./matches";
import { toTermQuery } from "./plan";
import type { Scored } from "./score";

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
  const { engine, plan, ids, loose } = matches;
  const selection = select(matches);

  if (loose) {
    const passing = await engine.findArticles({
      ...{ selection, sort: "relevance" },
      ...{ offset: 0, limit: ids?.length ?? 0 },
    });

    return loose.filter((section) =>
      passing.some(({ articleId }) => articleId === section.articleId),
    );
  }

  // Few articles have all the words, and perhaps in no single section.
  const isSpread = ids !== null && ids.length > 0 && !selection.field;
  const only =
    ids?.filter((id) => selection.only?.includes(id) ?? true) ?? null;

  return findCandidates(engine, plan, [
    ...askForAllTerms(plan, selection),
    ...(isSpread ? askForSomeTerms(plan, { ...selection, only }) : []),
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

  if (page.length === limit || ranked.length === matches.ids?.length) {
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
      ? await findCandidates(engine, plan, requests)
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
