import { config, log } from "@/lib/platform/runtime";
import { createClient } from "@/server/database/create-client";
import { pause } from "@/server/process/pause";
import type { Lane } from "./lane";

const EVERY_MS = 3_000;

const HOLD =
  "SELECT pg_advisory_lock_shared(hashtextextended(id, 0)) FROM unnest($1::text[]) id";

// A session gets its own locks, so this process's idle lanes are freed as well:
// they hold a job only if the database crashed between handing it out and its end.
const RECLAIM = `
  SELECT graphile_worker.force_unlock_workers(array_agg(locked_by))
  FROM (
    SELECT locked_by FROM graphile_worker.jobs
    WHERE locked_by <> ALL($1::text[]) AND locked_by IS NOT NULL
    GROUP BY locked_by
    HAVING max(locked_at) < now() - interval '5 seconds'
  ) holders
  WHERE pg_try_advisory_xact_lock(hashtextextended(locked_by, 0))`;

/**
 * Frees the jobs that a killed process held, which graphile-worker would leave
 * locked for four hours. A process shows that it lives by holding an advisory
 * lock for each of its lanes. At worst a job runs twice, which every task bears.
 */
export function startReclaimingJobs(lanes: Lane[]): {
  stop(): Promise<void>;
} {
  const stopping = new AbortController();

  async function reclaimWhileConnected(): Promise<void> {
    const client = createClient(config().databaseUrl, EVERY_MS);

    try {
      await client.connect();

      do {
        const busy = lanes.filter((lane) => lane.running > 0);

        await client.query(HOLD, [lanes.map((lane) => lane.poolId)]);
        await client.query(RECLAIM, [busy.map((lane) => lane.poolId)]);
      } while (await pause(EVERY_MS, stopping.signal));
    } catch (error) {
      log().debug({ err: error }, "Could not look for abandoned jobs");
    } finally {
      await client.end().catch(() => {});
    }
  }

  async function keepReclaiming(): Promise<void> {
    do {
      await reclaimWhileConnected();
    } while (await pause(EVERY_MS, stopping.signal));
  }

  const reclaiming = keepReclaiming();

  return {
    stop() {
      stopping.abort();

      return reclaiming;
    },
  };
}
