import { setTimeout as sleep } from "node:timers/promises";
import { mergeIntoDraft, type Contribution } from "@/lib/drafts/store-draft";
import { isProblem } from "@/lib/platform/errors";
import { log } from "@/lib/platform/runtime";

const PAUSE_MS = 250;

export interface UpdateQueue {
  add(draftId: string, contribution: Contribution): void;
  /** Stores what is waiting, with no further retries. */
  drain(): Promise<void>;
}

/**
 * Stores what arrives over sockets: a first keystroke at once, and then in
 * batches. Updates keep their order and sender, which decide the credit.
 */
export function createUpdateQueue(): UpdateQueue {
  const waiting = new Map<string, Contribution[]>();
  const writers = new Set<Promise<void>>();
  let isDraining = false;

  async function write(draftId: string, queue: Contribution[]): Promise<void> {
    while (queue.length > 0) {
      const batch = queue.slice();

      try {
        await mergeIntoDraft(draftId, batch);
        queue.splice(0, batch.length);
      } catch (error) {
        log().debug({ err: error, draftId }, "A draft could not be stored");

        // A refusal is final. Browsers keep their typing until REST confirms it.
        if (isProblem(error) || isDraining) {
          queue.splice(0, batch.length);
        }
      }

      await sleep(PAUSE_MS);
    }

    waiting.delete(draftId);
  }

  function add(draftId: string, contribution: Contribution): void {
    const queue = waiting.get(draftId) ?? [];

    queue.push(contribution);

    if (!waiting.has(draftId)) {
      waiting.set(draftId, queue);

      const writer = write(draftId, queue).finally(() =>
        writers.delete(writer),
      );

      writers.add(writer);
    }
  }

  async function drain(): Promise<void> {
    isDraining = true;
    await Promise.all(writers);
  }

  return { add, drain };
}
