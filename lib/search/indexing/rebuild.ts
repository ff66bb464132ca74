import { VISIBLE_SQL } from "@/lib/articles/visibility";
import { config, db } from "@/lib/platform/runtime";
import { isMeiliUsable, noteOutage } from "../engines/meili-client";
import { loadIndexState, saveIndexState } from "./index-state";
import { isIndexComplete } from "./meili-index";
import { LAYOUT_VERSION, OVERVIEW } from "./records";

/**
 * Has every article read again and Meilisearch's index replaced. The old
 * records answer until the new ones are there. The caller holds the index lock.
 */
export async function startRebuild(): Promise<void> {
  await db().$transaction([
    db().searchTerm.deleteMany(),
    db().searchDocument.updateMany({ data: { terms: [] } }),
    db().$executeRaw`
      INSERT INTO search_changes ("articleId")
      SELECT id FROM articles UNION SELECT "articleId" FROM search_documents`,
  ]);

  await distrustIndex();
}

/** Finds what is missing or outdated, and queues it. The caller holds the lock. */
export async function auditIndex(): Promise<void> {
  const [hasTerms, hasCounted] = await Promise.all([
    db().searchTerm.findFirst(),
    db().searchDocument.findFirst({
      where: { terms: { isEmpty: false } },
      select: { articleId: true },
    }),
  ]);

  if (Boolean(hasTerms) !== Boolean(hasCounted)) {
    return startRebuild();
  }

  await db().$executeRaw`
    INSERT INTO search_changes ("articleId")
    SELECT coalesce(a.id, d."articleId")
    FROM (SELECT id, revision FROM articles a WHERE ${VISIBLE_SQL}) a
    FULL JOIN search_documents d ON d."articleId" = a.id
    LEFT JOIN search_records r ON r."articleId" = a.id AND r.position = ${OVERVIEW}
    WHERE coalesce(a.revision, 0) <> coalesce(d.revision, 0)
      OR (a.id IS NOT NULL AND (d.layout <> ${LAYOUT_VERSION} OR r.position IS NULL))
    EXCEPT SELECT "articleId" FROM search_changes`;

  if (config().meili && (await hasLostRecords())) {
    await distrustIndex();
  }
}

async function hasLostRecords(): Promise<boolean> {
  const state = await loadIndexState();
  const unsent = await db().searchDocument.count({ where: { isSent: false } });

  if (!state?.isReady || unsent > 0 || !isMeiliUsable()) {
    return false;
  }

  return isIndexComplete(state).then(
    (isComplete) => !isComplete,
    (error: unknown) => {
      noteOutage(error);

      return false;
    },
  );
}

async function distrustIndex(): Promise<void> {
  const state = await loadIndexState();

  if (state) {
    await saveIndexState({ ...state, stamps: [], isReady: false });
  }
}
