import { ARTICLE_KINDS } from "@/lib/mdx/types";
import type { Counts, Tally } from "../engines/types";
import { SCOPES, type Scope } from "../search-query";
import { select, type Matches } from "./matches";

export interface FacetValue {
  value: string;
  count: number;
}

/** Each count is how many articles there would be with that choice. */
export interface Facets {
  scope: FacetValue[];
  kind: FacetValue[];
  tag: FacetValue[];
  library: FacetValue[];
  runnable: number;
  passing: number;
}

export async function countMatches(
  matches: Matches,
): Promise<{ total: number; facets: Facets }> {
  const { scope, kind } = matches.query;
  const isKindScope = scope !== "all" && scope !== "code";

  const [inText, inCode, narrowed] = (await matches.engine.count([
    select(matches, { scope: "all", kind: [] }),
    select(matches, { scope: "code", kind: [] }),
    ...(isKindScope || kind.length > 0 ? [select(matches)] : []),
  ])) as [Tally, Tally, Tally?];

  const anyKind = scope === "code" ? inCode : inText;
  const chosen = narrowed ?? anyKind;

  const countScope = (each: Scope): number =>
    (kind.length > 0 ? kind : ARTICLE_KINDS)
      .filter((one) => [one, "all", "code"].includes(each))
      .map((one) => (each === "code" ? inCode : inText).kind.get(one) ?? 0)
      .reduce((sum, count) => sum + count, 0);

  return {
    total: chosen.total,
    facets: {
      scope: SCOPES.map((value) => ({ value, count: countScope(value) })),
      kind: toValues(anyKind.kind).filter(
        ({ value }) => !isKindScope || value === scope,
      ),
      tag: toValues(chosen.tags),
      library: toValues(chosen.libraries),
      runnable: chosen.total - (chosen.checkStatus.get("none") ?? 0),
      passing: chosen.checkStatus.get("passing") ?? 0,
    },
  };
}

function toValues(counts: Counts): FacetValue[] {
  return [...counts]
    .map(([value, count]) => ({ value, count }))
    .sort((a, b) => b.count - a.count || a.value.localeCompare(b.value));
}
