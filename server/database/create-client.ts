import pg from "pg";

/** A connection outside the pool, for work before it opens or on a session of its own. */
export function createClient(
  databaseUrl: string,
  connectionTimeoutMillis = 10_000,
): pg.Client {
  const client = new pg.Client({
    connectionString: databaseUrl,
    connectionTimeoutMillis,
  });

  // Unheard, a lost connection ends the process. It also fails the next query.
  return client.on("error", () => {});
}
