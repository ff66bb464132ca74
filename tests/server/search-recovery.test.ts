import { readFileSync } from "node:fs";
import path from "node:path";
import supertest from "supertest";
import { runGreenbar, startWiki, type Wiki } from "../support/wiki-process";

let wiki: Wiki;
let api;

beforeAll(async () => {
  wiki = await startWiki({ args: ["--no-starter"] });

  const email = "admin@example.com";
  const flags = ["--name", "Admin", "--role", "admin", "--password-stdin"];

  await greenbar(["user", "add", email, ...flags], "a long password");

  const token = (await greenbar(["token", "create", email])).stdout.trim();

  api = supertest.agent(`${wiki.url}/api/v1`).auth(token, { type: "bearer" });
}, 300_000);

afterAll(() => wiki?.stop());

function greenbar(args: string[], input?: string) {
  return runGreenbar([...args, "--data", wiki.dataDir], { input });
}

async function settle(engine: string) {
  for (;;) {
    const { body } = await api.get("/health").expect(200);

    if (body.search === engine && body.pendingJobs.index === 0) {
      return;
    }

    await new Promise((resolve) => setTimeout(resolve, 100));
  }
}

const publish = (slug: string, kind: string) =>
  api
    .post("/articles")
    .send({ slug, source: `---\nkind: ${kind}\n---\n\nAn otter.` })
    .expect(201);

const search = async (query) =>
  (await api.get("/search").query(query).expect(200)).body;

test("when Meilisearch dies, saves succeed, Postgres answers, and the restarted server catches up", async () => {
  await publish("before", "guide");
  await settle("meilisearch");

  const pidFile = path.join(wiki.dataDir, "run", "meilisearch.pid");
  const readPid = () => Number(/\d+/.exec(readFileSync(pidFile, "utf8"))[0]);
  const pid = readPid();

  // Frozen first: a killed one is restarted too soon to see the outage.
  process.kill(pid, "SIGSTOP");

  try {
    await publish("during", "pattern");
    await settle("postgres");

    expect(await search({ q: "otter", scope: "pattern" })).toMatchObject({
      hits: [{ slug: "during" }],
      engine: "postgres",
      notice: expect.stringContaining("Postgres"),
    });
  } finally {
    process.kill(pid, "SIGKILL");
  }

  await settle("meilisearch");

  expect(readPid()).not.toBe(pid);
  expect(await search({ q: "otter" })).toMatchObject({
    total: 2,
    engine: "meilisearch",
    notice: null,
  });
}, 120_000);

test("greenbar reindex shows its progress beside a running wiki", async () => {
  await publish("more", "guide");

  const { code, stdout, stderr } = await greenbar(["reindex"]);
  const { total, engine } = await search({});

  expect([code, engine]).toEqual([0, "meilisearch"]);
  expect(stdout).toBe(`Indexed ${total} articles in Meilisearch.\n`);
  expect(stderr).toContain(`Indexing: ${total} of ${total}`);
}, 120_000);
