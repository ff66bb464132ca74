import { LRUCache } from "lru-cache";
import pLimit from "p-limit";
import { Problem } from "@/lib/platform/errors";
import { perProcess } from "@/lib/platform/runtime";

const MOST_WAITING = 50;
const CACHE_CHARACTERS = 16 * 2 ** 20;

const readers = perProcess("work for readers", () => ({
  inTurn: pLimit(1),
  results: new LRUCache<string, object>({
    maxSize: CACHE_CHARACTERS,
    sizeCalculation: (result) => JSON.stringify(result).length,
  }),
}));

/**
 * Runs work that any reader can ask for, one piece at a time, so that a thread
 * is always left for saves.
 */
export async function takeReaderTurn<Result>(
  work: () => Promise<Result>,
): Promise<Result> {
  const { inTurn } = readers();

  if (inTurn.pendingCount >= MOST_WAITING) {
    throw new Problem(
      503,
      "busy",
      `More than ${MOST_WAITING} previews and views of the history are waiting. Try again in a moment.`,
      { retryAfter: 2 },
    );
  }

  return inTurn(work);
}

/**
 * The same for work whose result follows from `key` alone, and is remembered.
 * The caller checks on every request that it may be shown.
 */
export async function workForReader<Result extends object>(
  key: string,
  work: () => Promise<Result>,
): Promise<Result> {
  const { results } = readers();

  async function recallOrWork(): Promise<Result> {
    const result = (results.get(key) as Result | undefined) ?? (await work());

    if (!results.has(key)) {
      results.set(key, result);
    }

    return result;
  }

  return results.has(key) ? recallOrWork() : takeReaderTurn(recallOrWork);
}
