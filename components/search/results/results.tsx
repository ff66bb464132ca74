import type { ReactNode } from "react";
import { buttonClasses } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { MAX_HITS } from "@/lib/search/parameters-schema";
import type { SearchResults } from "@/lib/search/search";
import { FilterPanel } from "./filter-panel";
import { HitList } from "./hit-list";
import { ChangeLink, ResultsNavigation } from "./navigation";
import { NoResults } from "./no-results";
import { PAGE_SIZE, type PageState } from "./page-state";
import { RecentList } from "./recent-list";
import { FilterChips, ScopeTabs, Toolbar } from "./toolbar";

const FILTERS_ID = "gb-filters";

interface Shown {
  state: PageState;
  results: SearchResults;
}

export function Results({ state, results }: Shown): ReactNode {
  const { total, hits, facets, correctedQuery, isLoose, notice } = results;

  return (
    <ResultsNavigation state={state}>
      <ScopeTabs scopes={facets.scope} current={state.scope} />

      <div className="mt-4 gap-10 md:mt-6 lg:grid lg:grid-cols-[1fr_224px] lg:items-start">
        <div className="flex min-w-0 flex-col gap-4">
          <RecentList q={state.q} />
          <Toolbar {...{ state, results }} filtersId={FILTERS_ID} />
          <FilterChips state={state} />

          {notice && <Notice>{notice}</Notice>}

          {(correctedQuery || (isLoose && total > 0)) && (
            <p className="text-sm text-muted">
              {correctedQuery && (
                <>
                  Showing results for{" "}
                  <strong className="text-ink">{correctedQuery}</strong>.{" "}
                </>
              )}
              {isLoose &&
                "These are the closest articles; some lack a word of the query."}
            </p>
          )}

          {hits.length > 0 ? (
            <HitList hits={hits} view={state.view} />
          ) : (
            <NoResults state={state} />
          )}
          {total > state.limit && <More {...{ state, results }} />}
        </div>

        <FilterPanel id={FILTERS_ID} facets={facets} total={total} />
      </div>
    </ResultsNavigation>
  );
}

function More({ state: { limit }, results: { total } }: Shown): ReactNode {
  return (
    // The button must not be what the browser keeps in view as results are added.
    <div className="grid justify-items-center gap-2 text-[13px] text-muted [overflow-anchor:none]">
      {limit < MAX_HITS && (
        <ChangeLink
          change={{ limit: Math.min(MAX_HITS, limit + PAGE_SIZE) }}
          fragment={`#gb-result-${limit + 1}`}
          className={buttonClasses({ className: "max-md:w-full" })}
        >
          Load more
        </ChangeLink>
      )}

      <p>
        Showing {limit} of {total.toLocaleString("en")}.
        {limit >= MAX_HITS && " Add a word or a filter to reach the others."}
      </p>
    </div>
  );
}
