import pg from "pg";
import { eventually } from "./processes";

/** Takes a lock in a transaction of its own, and keeps it until `release`. */
export async function holdLock(databaseUrl: string, statement: string) {
  const client = new pg.Client(databaseUrl).on("error", () => {});

  await client.connect();
  await client.query(`BEGIN; ${statement}`);

  async function countWaiting() {
    const { rowCount } = await client.query(
      `SELECT DISTINCT pid FROM pg_locks
       WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid))`,
    );

    return rowCount;
  }

  return {
    untilSomeoneWaits: () =>
      eventually(async () => expect(await countWaiting()).toBeGreaterThan(0)),
    release: () => client.end(),
  };
}
