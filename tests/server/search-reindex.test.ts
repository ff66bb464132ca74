import { rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { makeTempFolder, runGreenbar } from "../support/wiki-process";

const folder = makeTempFolder();

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test("greenbar reindex fills Meilisearch and shows its progress, with no wiki running", async () => {
  const data = ["--data", path.join(folder, "data")];
  const page = path.join(folder, "otter.md");

  writeFileSync(page, "An otter.");
  await runGreenbar(["import", page, ...data]);

  expect(await runGreenbar(["reindex", ...data])).toEqual({
    code: 0,
    stdout: "Indexed 1 article in Meilisearch.\n",
    stderr: expect.stringContaining("Indexing: 0 of 1\nIndexing: 1 of 1\n"),
  });
}, 120_000);
