// The renderer's speed on a folder of pages, and how it grows with the text.
// Usage: node scripts/bench.mjs render [FOLDER]
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

import { renderArticle } from "@/lib/mdx/render-article";
import { isProblem } from "@/lib/platform/errors";

const SMALL = 50_000;

/** Texts that make a careless parser quadratic when they are repeated. */
const SHAPES = [
  "- a\n- b\n\ntext\n\n",
  "> a\n\n",
  "## Same\n\n",
  "| a | [b](c) |\n|---|---|\n",
  "a *b* [c](d) ",
  "*a_ ",
  "[a ",
  "[[a ",
  "a] ",
  "List<T> ",
  "a <!-- ",
  "a {b ",
  "<a b={",
  "www.a_",
  "import {\n\n",
  "<Callout>\na\n</Callout>\n",
  ":::tip\na\n:::\n",
  "```js run\nit('a', () => {});\n```\n",
];

/** Processor time in milliseconds, which other work disturbs least. */
function time(source: string): number {
  const start = process.cpuUsage();

  renderArticle(source);

  const { user, system } = process.cpuUsage(start);

  return (user + system) / 1000;
}

function measurePages(folder: string): string {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => /\.mdx?$/i.test(path))
    .sort();
  const times: number[] = [];
  let longest = "";

  for (const path of paths) {
    const source = readFileSync(join(folder, path), "utf8");

    try {
      times.push(time(source));

      if (source.length > longest.length) {
        longest = source;
      }
    } catch (error) {
      if (!isProblem(error)) {
        throw error;
      }

      console.log(`Refused ${path}: ${error.message}`);
    }
  }

  const total = times.reduce((sum, each) => sum + each, 0);
  const median =
    times.sort((one, other) => one - other)[times.length >> 1] ?? 0;

  console.log(
    `${times.length} of ${paths.length} pages in ${total.toFixed(0)} ms, median ${median.toFixed(1)} ms`,
  );

  return longest;
}

function measureGrowth(label: string, unit: string): void {
  const small = unit.repeat(Math.ceil(SMALL / unit.length));
  const once = Math.min(time(small), time(small));
  const tenfold = time(small.repeat(10));

  console.log(
    label.padEnd(44),
    `${once.toFixed(0)} ms`.padStart(8),
    `${tenfold.toFixed(0)} ms`.padStart(9),
    `x${(tenfold / once).toFixed(1)}`.padStart(7),
  );
}

const longest = measurePages(process.argv[2] ?? "content");

console.log("\nAbout 50 kB, then ten times as much, of:");

if (longest) {
  measureGrowth("the longest page", longest);
}

for (const shape of SHAPES) {
  measureGrowth(JSON.stringify(shape), shape);
}
