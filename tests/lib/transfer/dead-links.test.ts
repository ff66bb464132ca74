import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { readArticleFiles } from "@/lib/transfer/check/article-files";
import { findDeadLinks } from "@/lib/transfer/check/dead-links";

const FILES = {
  "Mocha/README.md": "## Hook order",
  "Mocha/Deep/My Hooks.markdown": [
    "[[mocha#hook-order]] [[sinon/stubs#calls]] [[mocha/deep/my-hooks]] [[sinon]]",
    "[[sinon/stubs#spies]]",
    "[[sinon/mocks]]",
    "[[my-hooks]]",
    "[[images]]",
  ].join("\n\n"),
  "sinon/stubs.mdx": "## Calls",
  "images/logo.svg": "<svg/>",
};

const top = mkdtempSync(path.join(tmpdir(), "greenbar-links-"));

beforeAll(() => {
  for (const [file, text] of Object.entries(FILES)) {
    mkdirSync(path.dirname(path.join(top, file)), { recursive: true });
    writeFileSync(path.join(top, file), `Text\n\n${text}`);
  }
});

afterAll(() => rmSync(top, { recursive: true }));

it.each([
  ["."],
  ["Mocha"],
  ["Mocha/Deep"],
  ["Mocha/Deep/My Hooks.markdown"],
  ["Mocha,sinon"],
])("finds the same dead links when it is given %s", async (given) => {
  const { articles } = await readArticleFiles(
    given.split(",").map((each) => path.join(top, each)),
  );

  expect(await findDeadLinks(articles)).toMatchObject([
    { line: 5, message: "/wiki/sinon/stubs has no anchor #spies." },
    { line: 7, message: "There is no article at /wiki/sinon/mocks." },
    { line: 9, message: "There is no article at /wiki/my-hooks." },
    { line: 11, message: "There is no article at /wiki/images." },
  ]);
});
