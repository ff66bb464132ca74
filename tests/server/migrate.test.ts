import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { migrate } from "@/server/database/migrate";
import { createDatabase, query, startServices } from "@/tests/support/services";
import { makeTempFolder } from "@/tests/support/wiki-process";

const LEDGER =
  "SELECT migration_name, checksum FROM _prisma_migrations ORDER BY 1";

const services = await startServices({ search: false });
const root = makeTempFolder();

afterEach(() => {
  delete process.env.GREENBAR_PACKAGE_ROOT;
});

afterAll(async () => {
  await services.stop();
  fs.rmSync(root, { recursive: true });
});

/** Makes `migrate` see a version of Greenbar that has just these migrations. */
function installVersion(...migrations: string[]) {
  const version = fs.mkdtempSync(path.join(root, "version-"));

  for (const [index, sql] of migrations.entries()) {
    const folder = path.join(version, "prisma/migrations", `${index}_step`);

    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(path.join(folder, "migration.sql"), sql);
  }

  process.env.GREENBAR_PACKAGE_ROOT = version;
}

test("starts at the same moment apply each migration once, in Prisma's ledger", async () => {
  const url = await createDatabase(services.databaseUrl, "together");
  const expected = fs
    .readdirSync("prisma/migrations")
    .filter((name) => name !== "migration_lock.toml")
    .sort()
    .map((name) => ({
      migration_name: name,
      checksum: createHash("sha256")
        .update(fs.readFileSync(`prisma/migrations/${name}/migration.sql`))
        .digest("hex"),
    }));

  await Promise.all([migrate(url), migrate(url), migrate(url)]);

  expect(await query(url, LEDGER)).toEqual(expected);
  expect(await query(url, "SELECT id FROM graphile_worker.jobs")).toEqual([]);
});

test("a newer version migrates older data, which the older one then refuses", async () => {
  const url = await createDatabase(services.databaseUrl, "versions");
  const first = "CREATE TABLE note (a int); INSERT INTO note VALUES (1)";

  installVersion(first);
  await migrate(url);
  installVersion(first, "ALTER TABLE note ADD b int DEFAULT 2");
  await migrate(url);
  installVersion(first);

  await expect(migrate(url)).rejects.toThrow(/does not know \(1_step\)/);
  expect(await query(url, "SELECT * FROM note")).toEqual([{ a: 1, b: 2 }]);
});

test("a migration that fails leaves nothing behind to block the next start", async () => {
  const url = await createDatabase(services.databaseUrl, "failing");

  installVersion("CREATE TABLE note (a int); SELECT 1 / 0");
  await expect(migrate(url)).rejects.toThrow(/0_step .*division by zero/);

  installVersion("CREATE TABLE note (a int)");
  await migrate(url);

  expect(await query(url, LEDGER)).toHaveLength(1);
});

test("a database that is not UTF-8 is refused", async () => {
  const url = new URL("/ascii", services.databaseUrl);

  await query(
    services.databaseUrl,
    "CREATE DATABASE ascii TEMPLATE template0 ENCODING SQL_ASCII LOCALE_PROVIDER libc LOCALE 'C'",
  );

  await expect(migrate(url.href)).rejects.toThrow(/SQL_ASCII.*UTF8/);
});

test("a database that turns the wiki away is reported without the password", async () => {
  const url = new URL(services.databaseUrl);

  url.password = "hunter2";

  await expect(migrate(url.href)).rejects.toMatchObject({
    message:
      'The database cannot be reached (password authentication failed for user "greenbar"): check DATABASE_URL.',
  });
});
