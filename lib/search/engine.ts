import { setTimeout as sleep } from "node:timers/promises";
import { config, perProcess } from "@/lib/platform/runtime";
import { isMeiliUsable, noteOutage } from "./engines/meili-client";
import type { EngineName } from "./engines/types";
import { loadIndexState } from "./indexing/index-state";
import { isIndexSound } from "./indexing/meili-index";

/** The upkeep's first round, in which a new wiki gets its index. */
export const firstUpkeep = perProcess("first search upkeep", () => ({
  done: Promise.resolve(),
}));

/** What would answer a search now. */
export async function findSearchEngine(): Promise<EngineName> {
  if (!config().meili) {
    return "postgres";
  }

  if (!(await loadIndexState())) {
    await Promise.race([firstUpkeep().done, sleep(2000, null, { ref: false })]);
  }

  // A write between reading the state and the index looks like a mismatch.
  return (await isAnswering()) || (await isAnswering())
    ? "meilisearch"
    : "postgres";
}

async function isAnswering(): Promise<boolean> {
  const state = await loadIndexState();

  if (!state?.isReady || !isMeiliUsable()) {
    return false;
  }

  return isIndexSound(state).catch((error: unknown) => {
    noteOutage(error);

    return false;
  });
}
