import { postgresEngine } from "../engines/postgres";
import { toSearchQuery, type SearchParameters } from "../search-query";
import { withSearchContext } from "./context";
import { findMatches } from "./matches";
import { select } from "./selections";

/** Every article that a search finds, or only those of them in `among`. */
export function listMatchingIds(
  parameters: SearchParameters,
  among?: string[],
): Promise<string[]> {
  const query = toSearchQuery({ ...parameters, sort: "updated" });

  return withSearchContext(query.q, async (context) => {
    const selection = select(await findMatches(query, context));

    const only =
      among?.filter((id) => selection.only?.includes(id) ?? true) ??
      selection.only;

    // Both engines agree on what matches, and Postgres lists thousands faster.
    const found = await postgresEngine.findArticles({
      ...{ selection: { ...selection, only }, sort: "updated" },
      ...{ offset: 0, limit: 1_000_000 },
    });

    return found.map(({ articleId }) => articleId);
  });
}
