// Reading, saving and searching, on a wiki made of copies of a folder of pages.
// Usage: npm run bench -- [FOLDER] [--page FILE] [--sizes 1000,10000]
// FILE is relative to FOLDER, and is by default its first page.
import { execFileSync } from "node:child_process";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { packagePath } from "@/lib/platform/paths";
import { articlePath } from "@/lib/platform/slug";
import { withBareServer } from "./support/bare-server";
import {
  connectAsAdmin,
  download,
  waitForIndex,
  type Api,
} from "./support/client";
import { load } from "./support/load";
import { withNewWiki, type BenchWiki } from "./support/new-wiki";
import { weighPage } from "./support/page-weight";
import { percentile, time, timeEach } from "./support/timing";

const SECONDS = 4;

const QUERIES = [
  ...["fake timers", "stub", "useFakeTimers", "mok functons", "before"],
  ...["how do I wait for a promise", "sinon.spy", "asse", "hooks order"],
];

interface Target {
  id: string;
  url: string;
  source: string;
}

type Figures = Record<string, number>;

const { values, positionals } = parseArgs({
  options: {
    page: { type: "string" },
    sizes: { type: "string", default: "1" },
  },
  allowPositionals: true,
});

const folder = path.resolve(
  process.env.INIT_CWD ?? ".",
  positionals[0] ?? packagePath("content"),
);

function importCopy(
  wiki: BenchWiki,
  copy: number,
): { file: string; slug: string }[] {
  const report = wiki.greenbar([
    "import",
    folder,
    "--prefix",
    `copy-${copy}`,
    "--json",
  ]);

  return JSON.parse(report).articles;
}

async function findTarget(
  wiki: BenchWiki,
  api: Api,
  slug: string,
): Promise<Target> {
  const query = new URLSearchParams({ slug });
  const { items } = await api<{ items: Target[] }>("GET", `/articles?${query}`);
  const article = await api<Target>("GET", `/articles/${items[0]?.id}`);

  return { ...article, url: wiki.url + articlePath(slug) };
}

async function measureReads({ url }: Target): Promise<Figures> {
  const body = await download(url, "gzip");
  const bare = await withBareServer(body, (bareUrl) => load(bareUrl, SECONDS));
  const cached = await load(url, SECONDS);
  const { scriptBytes, layoutShift } = await weighPage(url);

  return {
    "Cached reads per second": cached.length / SECONDS,
    "…as a share of a bare server's": cached.length / bare.length,
    "HTML, kB with Brotli": (await download(url, "br")).length / 1000,
    "HTML, kB with gzip": body.length / 1000,
    "Script, kB with gzip": scriptBytes / 1000,
    "Layout shift": layoutShift,
  };
}

async function measureSaves(
  api: Api,
  { id, url, source }: Target,
): Promise<Figures> {
  let { revision } = await api<{ revision: number }>("GET", `/articles/${id}`);

  async function save(): Promise<void> {
    ({ revision } = await api<{ revision: number }>("PUT", `/articles/${id}`, {
      source: `${source}\n\nEdit ${revision}.\n`,
      baseRevision: revision,
    }));
  }

  const uncached: number[] = [];

  // A save empties the page's place in the cache; its indexing is let finish.
  for (let turn = 0; turn < 12; turn++) {
    await save();
    await waitForIndex(api);
    uncached.push(await time(() => download(url, "br")));
  }

  const [saves, reads] = await Promise.all([
    timeEach(15, save),
    load(url, SECONDS),
  ]);

  await waitForIndex(api);

  return {
    "Uncached read, p50 ms": percentile(uncached, 0.5),
    "Save under read load, p50 ms": percentile(saves, 0.5),
    "Reads meanwhile, p99 ms": percentile(reads, 0.99),
  };
}

async function measureQueries(api: Api, { id }: Target): Promise<Figures> {
  const get = async (
    route: (turn: number) => string,
    share: number,
  ): Promise<number> =>
    percentile(await timeEach(90, (turn) => api("GET", route(turn))), share);

  const ask = (route: string) => (turn: number) =>
    `${route}?q=${encodeURIComponent(QUERIES[turn % QUERIES.length] ?? "")}`;

  return {
    "Autocomplete, p95 ms": await get(ask("/search/suggest"), 0.95),
    "Search, p95 ms": await get(ask("/search"), 0.95),
    "Article list, p50 ms": await get(() => "/articles", 0.5),
    "History, p50 ms": await get(
      () => `/articles/${id}/revisions?limit=20`,
      0.5,
    ),
  };
}

await withNewWiki(async (wiki) => {
  const api = connectAsAdmin(wiki);
  const table: Record<string, Figures> = {};
  let pages: { file: string; slug: string }[] = [];
  let copies = 0;

  for (const size of values.sizes.split(",").map(Number)) {
    const before = copies * pages.length;

    const importMs = await time(() => {
      do {
        const imported = importCopy(wiki, ++copies);

        pages = copies === 1 ? imported : pages;
      } while (copies * pages.length < size);
    });

    const count = copies * pages.length;
    const page = values.page
      ? pages.find(({ file }) => file === values.page)
      : pages[0];

    if (!page) {
      throw new Error(`${folder} has no page ${values.page ?? "at all"}.`);
    }

    console.error(`Measuring ${page.file} among ${count} articles…`);
    await waitForIndex(api);

    const target = await findTarget(wiki, api, page.slug);
    const figures: Figures = {
      "Import, ms per page": importMs / (count - before),
      ...(await measureReads(target)),
      ...(await measureSaves(api, target)),
      ...(await measureQueries(api, target)),
      "Memory, MB":
        Number(execFileSync("ps", ["-o", "rss=", String(wiki.pid)])) / 1000,
    };

    for (const [name, value] of Object.entries(figures)) {
      table[name] = {
        ...table[name],
        [`${count} articles`]: Number(value.toPrecision(3)),
      };
    }
  }

  console.log(
    `Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0]?.model}`,
  );
  console.table(table);
});
