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
 * is always left for saves. The result must follow from `key` alone, and the
 * caller checks on every request that it may be shown.
 */
export async function workForReader<Result extends object>(
  key: string,
  work: () => Promise<Result>,
): Promise<Result> {
  const { inTurn, results } = readers();

  async function recallOrWork(): Promise<Result> {
    const result = (results.get(key) as Result | undefined) ?? (await work());

    if (!results.has(key)) {
      results.set(key, result);
    }

    return result;
  }

  if (results.has(key)) {
    return recallOrWork();
  }

  if (inTurn.pendingCount >= MOST_WAITING) {
    throw new Problem(
      503,
      "busy",
      `More than ${MOST_WAITING} views of the history are waiting. Try again in a moment.`,
    );
  }

  return inTurn(recallOrWork);
}
