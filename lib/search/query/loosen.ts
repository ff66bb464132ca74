import type { Candidate, Engine } from "../engines/types";
import { isFiltered } from "../search-query";
import {
  askForAllTerms,
  askForEach,
  askForSomeTerms,
  listArticles,
  rankCandidates,
} from "./candidates";
import type { Plan } from "./plan";
import type { Scored } from "./score";
import type { Selections } from "./selections";

interface Strict extends Selections {
  engine: Engine;
  plan: Plan;
  /** The few articles that have every word. */
  first: string[];
  shortlist: Candidate[];
}

interface Loosened extends Selections {
  ids: string[];
  loose: Scored[];
}

/** Adds the articles that come closest to those that have every word. */
export async function loosen(strict: Strict): Promise<Loosened> {
  const { query, plan, inText, inCode, first } = strict;
  const sections = await rankCandidates(await findClosest(strict), plan);

  const bar = (sections[0]?.score ?? 0) / 2;
  const known = plan.required.filter((term) => term.weight > 0);
  const isUnderstood = known.length * 2 > plan.required.length;

  const loose = sections.filter(
    ({ articleId, score, coverage }) =>
      first.includes(articleId) ||
      (isUnderstood && score >= bar && coverage >= 0.4),
  );

  const ids = [...new Set([...listArticles(loose), ...first])];
  const withCode = listArticles(
    loose.filter(({ codeCoverage }) => codeCoverage >= 0.5),
  );
  const noTerms = { terms: [], prefix: null, except: [] };

  return {
    ...{ query, ids, loose },
    inText: { ...inText, ...noTerms, only: ids },
    inCode: {
      ...inText,
      ...noTerms,
      only: withCode.filter((id) => inCode.only?.includes(id) ?? true),
    },
  };
}

async function findClosest(strict: Strict): Promise<Candidate[]> {
  const { engine, query, plan, inText, first } = strict;

  // Which articles are let in must depend on neither the filters nor the order.
  const shortlist =
    isFiltered(query) || query.sort !== "relevance"
      ? await engine.findSections(askForAllTerms(plan, inText))
      : strict.shortlist;

  const listed = listArticles(shortlist);
  const unlisted = first.filter((id) => !listed.includes(id));

  return shortlist.concat(
    await engine.findSections([
      ...askForSomeTerms(plan, inText),
      ...askForEach(plan, inText, unlisted),
    ]),
  );
}
