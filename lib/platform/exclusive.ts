import pLimit from "p-limit";
import { perProcess, pool } from "./runtime";

/**
 * Runs `work` while no other work of this name runs, in any process. The lock
 * ends with its connection, so also when the process is killed.
 */
export function runExclusively<Result>(
  name: string,
  work: () => Promise<Result>,
): Promise<Result> {
  // Waiting at the lock, they would hold the connections that its holder needs.
  const inTurn = perProcess(`turns at ${name}`, () => pLimit(1));

  return inTurn()(async () => {
    const client = await pool().connect();

    try {
      await client.query("SELECT pg_advisory_lock(hashtext($1))", [name]);

      return await work();
    } finally {
      await client
        .query("SELECT pg_advisory_unlock(hashtext($1))", [name])
        .then(
          () => client.release(),
          () => client.release(true),
        );
    }
  });
}
