import {
  Meilisearch,
  MeilisearchApiError,
  type EnqueuedTask,
} from "meilisearch";
import { messageOf } from "@/lib/platform/errors";
import { config, log, perProcess } from "@/lib/platform/runtime";

const TIMEOUTS = { read: 3_000, write: 30_000 };
const TASK_TIMEOUT = 600_000;

const outage = perProcess("search outage", () => ({
  reason: null as string | null,
}));

export function meili(purpose: keyof typeof TIMEOUTS): Meilisearch {
  const settings = config().meili;

  if (!settings) {
    throw new Error("Meilisearch is not configured.");
  }

  return new Meilisearch({
    host: settings.url,
    apiKey: settings.key,
    timeout: TIMEOUTS[purpose],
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

/** Meilisearch refuses to search a named attribute until some record has had it. */
export function isEmptyIndex(error: unknown): boolean {
  return (
    error instanceof MeilisearchApiError &&
    error.cause?.code === "invalid_search_attributes_to_search_on"
  );
}

/** Meilisearch accepts a write first, and may fail at it later. */
export async function finishTasks(
  tasks: EnqueuedTask[],
  records = 0,
): Promise<void> {
  const finished = await meili("read").tasks.waitForTasks(tasks, {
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
