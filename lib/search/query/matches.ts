import type { Selection } from "../engines/types";
import type { SearchQuery } from "../search-query";
import { askForAllTerms, askForSomeTerms, findCandidates } from "./candidates";
import type { SearchContext } from "./context";
import { planQuery, toTermQuery, type Plan } from "./plan";
import { findRestriction } from "./restrict";
import type { Scored } from "./score";

/** With this many articles that have every word, no others are needed. */
const PLENTY = 40;

/** The articles that answer a query, before its scope and its counted filters. */
export interface Matches extends SearchContext {
  query: SearchQuery;
  plan: Plan;
  inText: Selection;
  inCode: Selection;
  /** All of them, if they are few. */
  ids: string[] | null;
  /** Their sections, if articles that lack some of the words were let in. */
  loose: Scored[] | null;
}

export async function findMatches(
  query: SearchQuery,
  context: SearchContext,
): Promise<Matches> {
  const plan = await planQuery(query.q, context);
  const restriction = await findRestriction(query, plan);
  const isOnlyPunctuation =
    query.q.trim() !== "" &&
    plan.required.length + plan.exclusions.length === 0;

  const inText: Selection = {
    ...{ kinds: [], tags: [], libraries: [], checkStatuses: [] },
    ...toTermQuery(plan.required),
    ...restriction,
    ...(isOnlyPunctuation && { only: [] }),
  };

  const inCode: Selection = {
    ...inText,
    ...(plan.phrases.length > 0 &&
      (await findRestriction(query, plan, ["code"]))),
    field: "code",
  };

  const strict = {
    ...context,
    query,
    plan,
    inText,
    inCode,
    ids: null,
    loose: null,
  };

  if (plan.required.length < 2) {
    return strict;
  }

  const first = await context.engine.findArticles({
    ...{ selection: inText, sort: "relevance" },
    ...{ offset: 0, limit: PLENTY },
  });

  const ids = first.map(({ articleId }) => articleId);

  if (ids.length === PLENTY) {
    return strict;
  }

  // Keywords are taken at their word, unless they only fail to occur together.
  const isLoose =
    plan.isSentence ||
    (ids.length === 0 && plan.required.every((term) => term.weight > 0));

  return isLoose ? loosen(strict, ids) : { ...strict, ids };
}

/** Adds the articles that come closest to those that have every word. */
async function loosen(strict: Matches, complete: string[]): Promise<Matches> {
  const { engine, plan, inText, inCode } = strict;

  const sections = await findCandidates(engine, plan, [
    ...askForAllTerms(plan, inText),
    ...askForSomeTerms(plan, inText),
  ]);

  const bar = (sections[0]?.score ?? 0) / 2;
  const known = plan.required.filter((term) => term.weight > 0);
  const isUnderstood = known.length * 2 > plan.required.length;

  const loose = sections.filter(
    ({ articleId, score, coverage }) =>
      complete.includes(articleId) ||
      (isUnderstood && score >= bar && coverage >= 0.4),
  );

  const idsOf = (some: Scored[]): string[] =>
    some.map((each) => each.articleId);
  const ids = [...new Set([...idsOf(loose), ...complete])];
  const withCode = idsOf(
    loose.filter(({ codeCoverage }) => codeCoverage >= 0.5),
  );
  const noTerms = { terms: [], prefix: null, except: [] };

  return {
    ...strict,
    ids,
    loose,
    inText: { ...inText, ...noTerms, only: ids },
    inCode: {
      ...inText,
      ...noTerms,
      only: withCode.filter((id) => inCode.only?.includes(id) ?? true),
    },
  };
}

/** The matches that pass the query's scope and filters. */
export function select(
  { query, inText, inCode }: Matches,
  { scope, kind }: Pick<SearchQuery, "scope" | "kind"> = query,
): Selection {
  const isKind = scope !== "all" && scope !== "code";
  const runnable = query.runnable ? ["unchecked", "passing", "failing"] : [];

  return {
    ...(scope === "code" ? inCode : inText),
    kinds: isKind ? [scope] : kind,
    tags: query.tag,
    libraries: query.library,
    checkStatuses: query.passing ? ["passing"] : runnable,
    ...(isKind && kind.length > 0 && !kind.includes(scope) && { only: [] }),
  };
}
