import { toUrlParameters, type SearchQuery } from "@/lib/search/search-query";

export const PAGE_SIZE = 20;

/** All that the results page shows. It lives in the URL, and nowhere else. */
export interface PageState extends SearchQuery {
  view: "list" | "grid";
  /** How many results are shown. */
  limit: number;
}

export function toPageParameters(state: PageState): URLSearchParams {
  const parameters = toUrlParameters(state);

  if (state.view !== "list") {
    parameters.set("view", state.view);
  }

  if (state.limit !== PAGE_SIZE) {
    parameters.set("limit", String(state.limit));
  }

  return parameters;
}

export function resultsPath(state: PageState): string {
  return `/search?${toPageParameters(state)}`.replace(/\?$/, "");
}

/** Another search starts again from its first results. */
export function changeState(
  state: PageState,
  change: Partial<PageState>,
): PageState {
  return { ...state, limit: change.view ? state.limit : PAGE_SIZE, ...change };
}
