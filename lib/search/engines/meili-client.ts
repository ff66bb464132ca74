import {
  Meilisearch,
  MeilisearchApiError,
  type EnqueuedTask,
} from "meilisearch";
import { messageOf } from "@/lib/platform/errors";
import { config, log, perProcess, type Config } from "@/lib/platform/runtime";

const TIMEOUTS = { read: 3_000, write: 30_000 };
const TASK_TIMEOUT = 600_000;

type Purpose = keyof typeof TIMEOUTS;

const outage = perProcess("search outage", () => ({
  reason: null as string | null,
}));

export function meiliSettings(): NonNullable<Config["meili"]> {
  const settings = config().meili;

  if (!settings) {
    throw new Error("Meilisearch is not configured.");
  }

  return settings;
}

/** Nobody waits for the indexer, so only a reader gives up soon. */
export function findTimeout(purpose: Purpose): number {
  return meiliSettings().timeoutMs ?? TIMEOUTS[purpose];
}

export function meili(purpose: Purpose): Meilisearch {
  const { url, key } = meiliSettings();

  return new Meilisearch({
    host: url,
    apiKey: key,
    timeout: findTimeout(purpose),
  });
}

/** False after a failure until the upkeep gets through, so that nobody else waits. */
export function isMeiliUsable(): boolean {
  return config().meili !== null && outage().reason === null;
}

export function findOutageReason(): string | null {
  return outage().reason;
}

export function noteOutage(error: unknown): void {
  if (outage().reason === null) {
    log().warn({ err: error }, "Meilisearch failed: searching with Postgres");
  }

  outage().reason = messageOf(error);
}

export function noteRecovery(): void {
  if (outage().reason !== null) {
    log().info("Meilisearch is back");
  }

  outage().reason = null;
}

/** The server answered, but the index is gone or cannot be read. */
export function isIndexFault(error: unknown): boolean {
  return (
    error instanceof MeilisearchApiError &&
    [404, 500].includes(error.response.status)
  );
}

/** Meilisearch accepts a write first, and may fail at it later. */
export async function finishTasks(
  tasks: EnqueuedTask[],
  records = 0,
): Promise<void> {
  const finished = await meili("write").tasks.waitForTasks(tasks, {
    timeout: TASK_TIMEOUT,
    interval: Math.min(250, 25 + records / 10),
  });

  for (const { status, type, error } of finished) {
    if (status !== "succeeded") {
      throw new Error(
        `Meilisearch's ${type} task ${status}: ${error?.message ?? "no reason given"}`,
      );
    }
  }
}
