import pLimit from "p-limit";
import { perProcess, pool } from "@/lib/platform/runtime";

const LOCK = "hashtext('greenbar.search')";

const inTurn = perProcess("search index turns", () => pLimit(1));

/**
 * Runs `work` while nobody else, in any process, writes to the index. With one
 * writer that reads the current state, old text cannot overtake new.
 */
export function withIndexLock<Result>(
  work: () => Promise<Result>,
): Promise<Result> {
  return inTurn()(async () => {
    const client = await pool().connect();

    try {
      await client.query(`SELECT pg_advisory_lock(${LOCK})`);

      return await work();
    } finally {
      // Closing the connection frees the lock too.
      await client.query(`SELECT pg_advisory_unlock(${LOCK})`).then(
        () => client.release(),
        () => client.release(true),
      );
    }
  });
}
