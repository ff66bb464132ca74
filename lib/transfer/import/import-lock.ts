import { withOwnConnection } from "../own-connection";

/**
 * Imports take turns across processes, so that two never plan for one slug.
 * The lock ends with its connection, also when the process is killed.
 */
export async function withImportLock<Result>(
  work: () => Promise<Result>,
): Promise<Result> {
  return withOwnConnection(async (client) => {
    await client.query("SELECT pg_advisory_lock(hashtext('greenbar import'))");

    return work();
  });
}
