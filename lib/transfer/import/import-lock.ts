import pLimit from "p-limit";
import { perProcess } from "@/lib/platform/runtime";
import { withOwnConnection } from "../own-connection";

// Were they to wait at the lock, they would hold the connections that its holder needs.
const inTurn = perProcess("import turns", () => pLimit(1));

/**
 * Imports take turns across processes, so that two never plan for one slug.
 * The lock ends with its connection, also when the process is killed.
 */
export async function withImportLock<Result>(
  work: () => Promise<Result>,
): Promise<Result> {
  return inTurn()(() =>
    withOwnConnection(async (client) => {
      await client.query(
        "SELECT pg_advisory_lock(hashtext('greenbar import'))",
      );

      return work();
    }),
  );
}
