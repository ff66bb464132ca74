import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import pg from "pg";
import { migrate } from "@/server/database/migrate";
import { readEnvironment } from "@/server/environment";
import { createCleanup } from "@/server/process/cleanup";
import { openServices } from "@/server/services/open-services";

/** Runs one statement on a connection of its own, and gives the rows. */
export async function query(databaseUrl: string, sql: string) {
  const client = new pg.Client(databaseUrl);

  await client.connect();

  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

/** Creates a database beside the one at `adminUrl`, and gives its URL. */
export async function createDatabase(
  adminUrl: string,
  name: string,
  template = "template1",
) {
  const url = new URL(adminUrl);

  await query(adminUrl, `CREATE DATABASE "${name}" TEMPLATE "${template}"`);
  url.pathname = name;

  return url.href;
}

/** The data is thrown away, so nothing need wait for the disk. */
async function giveUpDurability(databaseUrl: string) {
  for (const name of ["fsync", "full_page_writes", "synchronous_commit"]) {
    await query(databaseUrl, `ALTER SYSTEM SET ${name} = off`);
  }

  await query(databaseUrl, "SELECT pg_reload_conf()");
}

/** Starts the product's own services in a temporary folder. */
export async function startServices({ search }: { search: boolean }) {
  const dataDir = mkdtempSync(path.join(tmpdir(), "greenbar-services-"));
  const cleanup = createCleanup();

  cleanup.add(() => rmSync(dataDir, { recursive: true, force: true }));

  try {
    const addresses = await openServices({
      dataDir,
      environment: readEnvironment({}),
      user: "command",
      search,
      cleanup,
      report: (message) =>
        message.startsWith("Creating") || console.error(message),
    });

    await giveUpDurability(addresses.databaseUrl);

    return { ...addresses, dataDir, stop: cleanup.run };
  } catch (error) {
    await cleanup.run();
    throw error;
  }
}

/** Adds the migrated database that each API test file copies. */
export async function createTemplate(adminUrl: string) {
  await migrate(await createDatabase(adminUrl, "template"));
}

export function copyTemplate(adminUrl: string, name: string) {
  return createDatabase(adminUrl, name, "template");
}
