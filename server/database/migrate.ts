import type pg from "pg";
import { isProblem, messageOf, Problem } from "@/lib/platform/errors";
import { createClient } from "./create-client";
import { applyPrismaMigrations } from "./prisma-migrations";

// The lock that `prisma migrate` takes, so that the two exclude each other.
const MIGRATION_LOCK = 72707369;

/** Brings a database up to date. Several processes may call it at once. */
export async function migrate(databaseUrl: string): Promise<void> {
  const client = await connect(databaseUrl);

  try {
    await client.query("SELECT pg_advisory_lock($1)", [MIGRATION_LOCK]);
    await checkEncoding(client);
    await applyPrismaMigrations(client);
    await migrateJobQueue(databaseUrl);
  } catch (error) {
    const message = `The database could not be prepared: ${messageOf(error)}.`;

    throw isProblem(error)
      ? error
      : new Problem(500, "migration_failed", message);
  } finally {
    await client.end();
  }
}

async function connect(databaseUrl: string): Promise<pg.Client> {
  try {
    const client = createClient(databaseUrl);

    await client.connect();

    return client;
  } catch (error) {
    const cause = error instanceof AggregateError ? error.errors[0] : error;

    throw new Problem(
      503,
      "database_unavailable",
      `The database cannot be reached (${messageOf(cause)}): check DATABASE_URL.`,
    );
  }
}

async function checkEncoding(client: pg.Client): Promise<void> {
  const { rows } = await client.query("SHOW server_encoding");
  const encoding: string = rows[0].server_encoding;

  if (encoding !== "UTF8") {
    throw new Problem(
      409,
      "wrong_encoding",
      `The database at DATABASE_URL has the encoding ${encoding}, and Greenbar needs UTF8.`,
    );
  }
}

async function migrateJobQueue(connectionString: string): Promise<void> {
  const { Logger, runMigrations } = await import("graphile-worker");

  // Its own logger writes to stdout, which is kept for results.
  await runMigrations({ connectionString, logger: new Logger(() => () => {}) });
}
