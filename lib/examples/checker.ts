import { Problem } from "@/lib/platform/errors";
import type { Example } from "@/sandbox/example";
import type * as Driver from "@/sandbox/host/driver";
import { describeTimeout, RUN_LIMITS } from "@/sandbox/limits";
import type { Outcome, RunResult } from "@/sandbox/results";
import { findBrowser } from "./browser";
import { type CheckerPage, openCheckerPage } from "./checker-page";
import { readBuild } from "./frame-files";

declare const greenbarSandbox: typeof Driver;

export interface Checker {
  /** Such as "Chromium 156". */
  browser: string;
  /** Runs wait their turn. Rejects if the checker is closed or its browser will not start. */
  run(example: Example): Promise<RunResult>;
  close(): Promise<void>;
}

export interface CheckerOptions {
  /** A time limit other than the usual 10 s. */
  limitMs?: number;
}

/** Time for loading the frame on a busy machine, and for the page's watchdog. */
const KILL_GRACE_MS = 10_000;

/** A headless browser that runs examples in the readers' frame; null with no browser. */
export async function openChecker({
  limitMs = RUN_LIMITS.runMs,
}: CheckerOptions = {}): Promise<Checker | null> {
  const executable = await findBrowser();

  if (!executable) {
    return null;
  }

  // Says that the sandbox is not built before a browser is started for it.
  readBuild();

  const open = (): Promise<CheckerPage> => openCheckerPage(executable);
  let current = await open();
  let queue: Promise<unknown> = Promise.resolve();
  let isClosed = false;

  function failIfClosed(): void {
    if (isClosed) {
      throw new Problem(503, "checker_closed", "The checker has been closed.");
    }
  }

  async function runNow(example: Example): Promise<RunResult> {
    failIfClosed();

    if (current.page.isClosed()) {
      current = await open();
      failIfClosed();
    }

    const result = await runOrGiveUp(current, example, limitMs);

    // A frame that was cut off reports no libraries, and may still be spinning.
    if (result.error && Object.keys(result.libraries).length === 0) {
      await current.kill();
    }

    failIfClosed();

    return result;
  }

  return {
    browser: current.browser,

    run(example) {
      const result = queue.then(() => runNow(example));
      queue = result.catch(() => {});

      return result;
    },

    async close() {
      isClosed = true;
      await current.kill();
      await queue;
      // A run may have been starting another browser just then.
      await current.kill();
    },
  };
}

async function runOrGiveUp(
  { page }: CheckerPage,
  { files, fails, preview }: Example,
  limitMs: number,
): Promise<RunResult> {
  const startedAt = performance.now();
  let timer: NodeJS.Timeout | undefined;

  function giveUp(outcome: Outcome, message: string): RunResult {
    const durationMs = Math.round(performance.now() - startedAt);

    return {
      outcome,
      tests: [],
      error: { message },
      durationMs,
      libraries: {},
    };
  }

  const overdue = new Promise<RunResult>((resolve) => {
    timer = setTimeout(
      () => resolve(giveUp("timeout", describeTimeout(limitMs))),
      limitMs + KILL_GRACE_MS,
    );
  });
  const finished = page
    .evaluate(
      ({ example, options }) => greenbarSandbox.runExample(example, options),
      {
        example: { files, fails, preview },
        options: { limitMs },
      },
    )
    .catch(() => giveUp("error", "The browser crashed during the run."));

  return Promise.race([finished, overdue]).finally(() => clearTimeout(timer));
}
