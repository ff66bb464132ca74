import { VISIBLE_SQL } from "@/lib/articles/visibility";
import { Prisma } from "@/lib/platform/generated/client";
import { queryPrepared } from "@/lib/platform/prepared-query";
import { perProcess } from "@/lib/platform/runtime";
import { isMeiliUsable } from "../engines/meili-client";
import { createMeiliEngine } from "../engines/meilisearch";
import { postgresEngine } from "../engines/postgres";
import { EngineFailure, type Engine } from "../engines/types";
import { INDEX_STATE_KEY, parseIndexState } from "../indexing/index-state";
import { LAYOUT_VERSION } from "../indexing/records";
import { EVERY_ARTICLE } from "../indexing/vocabulary";
import { parseSynonyms, SYNONYMS_KEY } from "../synonyms";
import { buildThesaurus, type Thesaurus } from "../text/thesaurus";

// With more to leave out than this, Postgres is the quicker engine.
const MAX_STALE = 1000;

export interface SearchContext {
  engine: Engine;
  thesaurus: Thesaurus;
  /** About how many articles there are. */
  articles: number;
}

interface Row {
  state: unknown;
  synonyms: string | null;
  articles: number | null;
  stale: string[];
}

const lastThesaurus = perProcess(
  "thesaurus",
  () => new Map<string | null, Thesaurus>(),
);

/** Runs a search on Meilisearch if that can answer, and else on Postgres. */
export async function withSearchContext<Result>(
  work: (context: SearchContext) => Promise<Result>,
): Promise<Result> {
  const context = await loadContext();

  try {
    return await work(context);
  } catch (error) {
    if (!(error instanceof EngineFailure)) {
      throw error;
    }

    return work({ ...context, engine: postgresEngine });
  }
}

async function loadContext(): Promise<SearchContext> {
  const [row] = await queryPrepared<Row>(Prisma.sql`
    SELECT
      (SELECT value FROM settings WHERE key = ${INDEX_STATE_KEY}) AS state,
      (SELECT value::text FROM settings WHERE key = ${SYNONYMS_KEY}) AS synonyms,
      (SELECT articles FROM search_terms WHERE term = ${EVERY_ARTICLE}) AS articles,
      ARRAY(
        SELECT d."articleId"
        FROM (
          SELECT "articleId" FROM search_changes
          UNION SELECT "articleId" FROM search_documents WHERE NOT "isSent"
        ) pending
        JOIN search_documents d USING ("articleId")
        LEFT JOIN articles a ON a.id = d."articleId" AND ${VISIBLE_SQL}
        WHERE a.id IS NULL OR d."sentRevision" NOT IN (0, a.revision)
        LIMIT ${MAX_STALE}
      ) AS stale`);

  const state = parseIndexState(row?.state);
  const stale = row?.stale ?? [];

  const canUseMeili =
    state?.isReady &&
    state.layout === LAYOUT_VERSION &&
    stale.length < MAX_STALE &&
    isMeiliUsable();

  return {
    engine: canUseMeili ? createMeiliEngine(state.uid, stale) : postgresEngine,
    thesaurus: readThesaurus(row?.synonyms ?? null),
    articles: row?.articles ?? 0,
  };
}

/** The synonyms seldom change, and take a while to stem. */
function readThesaurus(json: string | null): Thesaurus {
  const thesaurus =
    lastThesaurus().get(json) ??
    buildThesaurus(parseSynonyms(json === null ? null : JSON.parse(json)));

  lastThesaurus().clear();
  lastThesaurus().set(json, thesaurus);

  return thesaurus;
}
