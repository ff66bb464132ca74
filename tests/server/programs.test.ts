import fs from "node:fs";
import path from "node:path";
import { findMeilisearch } from "@/server/services/meilisearch-binary";
import { findInstalled } from "@/server/services/postgres-binaries";
import { findPackaged } from "@/server/services/postgres-packaged";
import { putOnPath } from "@/tests/support/shell-scripts";
import { makeTempFolder } from "@/tests/support/wiki-process";

const home = makeTempFolder();
const { PATH } = process.env;

beforeEach(() => {
  process.env.PATH = "";
});

afterAll(() => {
  process.env.PATH = PATH;
  fs.rmSync(home, { recursive: true });
});

const putMeilisearch = (version: string) =>
  putOnPath(home, { meilisearch: `echo meilisearch ${version}` });

const putPostgres = (script: string) =>
  putOnPath(home, { initdb: script, postgres: script });

test("a Meilisearch on PATH that is too old gives way to a later one there", async () => {
  const newer = putMeilisearch("1.12.0");

  putMeilisearch("1.5.1");

  expect(await findMeilisearch(home)).toBe(path.join(newer, "meilisearch"));
});

test("a Meilisearch on PATH that is too old gives way to the packaged one", async () => {
  putMeilisearch("0.27.1");

  expect(await findMeilisearch(home)).toBe(path.join(home, "bin/meilisearch"));
});

test("an installed PostgreSQL counts if it runs and has the packaged one's major", async () => {
  const { major, dispose } = await findPackaged({});
  const fitting = putPostgres(`echo "postgres (PostgreSQL) ${major}.1"`);

  dispose();
  putPostgres('echo "postgres (PostgreSQL) 15.18 (Debian 15.18-0)"');
  putPostgres("exit 127");

  expect(await findInstalled({})).toMatchObject({ bin: fitting });
});
