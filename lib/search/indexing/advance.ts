import { config } from "@/lib/platform/runtime";
import {
  isMeiliUsable,
  noteOutage,
  noteRecovery,
} from "../engines/meili-client";
import { extractBatch } from "./extract";
import { loadIndexState, saveIndexState, type IndexState } from "./index-state";
import { isIndexSound, replaceIndex } from "./meili-index";
import { countUnsent, sendBatch } from "./send";

/**
 * Takes one batch from the articles to the records, and one from there to
 * Meilisearch. Returns whether there was any work. An outage is no error:
 * Postgres remembers what is left to send. The caller holds the index lock.
 */
export async function advanceIndex({
  retriesOutage = false,
} = {}): Promise<boolean> {
  const triesMeili = retriesOutage ? config().meili !== null : isMeiliUsable();
  const state = triesMeili ? await survive(ensureIndex) : null;
  const extracted = await extractBatch();
  const sent = state && (await survive(() => sendBatch(state)));

  if (sent === null) {
    await markBehind();
  } else {
    noteRecovery();
  }

  return extracted + (sent ?? 0) > 0;
}

async function ensureIndex(): Promise<IndexState> {
  const state = await loadIndexState();

  return state && (await isIndexSound(state)) ? state : replaceIndex(state);
}

/** Keeps every process on Postgres until Meilisearch has what it missed. */
async function markBehind(): Promise<void> {
  const state = await loadIndexState();

  if (state?.isReady && (await countUnsent()) > 0) {
    await saveIndexState({ ...state, isReady: false });
  }
}

async function survive<Result>(
  work: () => Promise<Result>,
): Promise<Result | null> {
  try {
    return await work();
  } catch (error) {
    noteOutage(error);

    return null;
  }
}
