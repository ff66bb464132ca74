import pLimit, { type LimitFunction } from "p-limit";

export interface KeyedQueue {
  /** Runs `work` once all earlier work under the same key has ended. */
  run<Result>(key: string, work: () => Promise<Result>): Promise<Result>;
  /** Running or waiting. */
  count(key: string): number;
}

/** One queue for each key, which exists only while it holds work. */
export function createKeyedQueue(): KeyedQueue {
  const queues = new Map<string, { inTurn: LimitFunction; size: number }>();

  return {
    async run(key, work) {
      const queue = queues.get(key) ?? { inTurn: pLimit(1), size: 0 };

      queues.set(key, queue);
      queue.size += 1;

      try {
        return await queue.inTurn(work);
      } finally {
        queue.size -= 1;

        if (queue.size === 0) {
          queues.delete(key);
        }
      }
    },
    count: (key) => queues.get(key)?.size ?? 0,
  };
}
