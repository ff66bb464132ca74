import { setTimeout as sleep } from "node:timers/promises";
import { download, waitForIndex } from "../support/client";
import { percentile, time, timeEach } from "../support/timing";
import type { Figures, Subject } from "./subject";

const READS_PER_SECOND = 200;

export async function measureSaves({
  api,
  url,
  save,
}: Subject): Promise<Figures> {
  const uncached: number[] = [];

  // A page that nobody has read for a second leaves the cache when it is saved.
  for (let turn = 0; turn < 15; turn++) {
    await sleep(1100);
    await save();
    await waitForIndex(api);
    uncached.push(await time(() => download(url, "br")));
  }

  const saving = timeEach(40, save);
  const [saves, reads] = await Promise.all([saving, readUntil(saving, url)]);

  await waitForIndex(api);

  return {
    "Uncached read, p50 ms": percentile(uncached, 0.5),
    "Save while it is read, p50 ms": percentile(saves, 0.5),
    "Its reads meanwhile, p99 ms": percentile(reads, 0.99),
  };
}

/**
 * Readers arrive by the clock, and are timed from then. Ones that waited for
 * each other's answers would stop arriving in a stall, and so hide it.
 */
async function readUntil(
  end: Promise<unknown>,
  url: string,
): Promise<number[]> {
  const reads: Promise<number>[] = [];
  const start = performance.now();
  let isOver = false;

  void Promise.allSettled([end]).then(() => (isOver = true));

  while (!isOver) {
    const dueAt = start + (1000 * reads.length) / READS_PER_SECOND;

    if (dueAt > performance.now()) {
      await sleep(dueAt - performance.now());
    }

    reads.push(download(url, "br").then(() => performance.now() - dueAt));
  }

  return Promise.all(reads);
}
