import { ADMIN, createAdminClient } from "@/tests/support/admin-client";
import { eventually } from "@/tests/support/processes";
import { createDatabase, query, startServices } from "@/tests/support/services";
import { startWiki } from "@/tests/support/wiki-process";

let services;
let databaseUrl;
let one;
let two;
let call;

// Two processes with data folders of their own, started at the same moment.
beforeAll(async () => {
  services = await startServices({ search: true });
  databaseUrl = await createDatabase(services.databaseUrl, "shared");

  const env = {
    DATABASE_URL: databaseUrl,
    MEILI_URL: services.meili.url,
    MEILI_MASTER_KEY: services.meili.key,
    CHROME_PATH: "none",
  };

  [one, two] = await Promise.all([startWiki({ env }), startWiki({ env })]);
  call = await createAdminClient(one);
}, 180_000);

afterAll(async () => {
  await Promise.all([one?.stop(), two?.stop()]);
  await services?.stop();
});

const readPage = async (wiki, slug) =>
  (await fetch(`${wiki.url}/wiki/${slug}`)).text();

it("seeds the starter articles once", async () => {
  const [counts] = await query(
    databaseUrl,
    `SELECT (SELECT count(*) FROM articles)::int AS articles,
            (SELECT count(*) FROM revisions)::int AS revisions`,
  );

  expect(counts.articles).toBeGreaterThan(0);
  expect(counts.revisions).toBe(counts.articles);
});

it("honours a sign-in at the other process", async () => {
  expect((await call(two, "GET", "/session")).body.user.role).toBe("admin");
});

it("shows a save at the other process, in its cached page and in search", async () => {
  const { body } = await call(one, "POST", "/articles", {
    slug: "shared",
    source: "Before.",
  });

  expect(await readPage(two, "shared")).toContain("Before.");

  await call(one, "PUT", `/articles/${body.id}`, {
    source: "A narwhal.",
    baseRevision: 1,
  });

  await eventually(async () => {
    expect(await readPage(two, "shared")).toContain("A narwhal.");
    expect((await call(two, "GET", "/search?q=narwhal")).body.total).toBe(1);
  });
});

it("forgets its cached pages when it may have missed a change", async () => {
  await call(one, "POST", "/articles", {
    slug: "missed",
    source: "# Old title",
  });
  expect(await readPage(two, "missed")).toContain("Old title");

  // A change that nobody announces stands for one made while the line is down.
  await query(
    databaseUrl,
    "UPDATE articles SET title = 'New title' WHERE slug = 'missed'",
  );
  await query(
    databaseUrl,
    `SELECT pg_terminate_backend(pid) FROM pg_stat_activity
     WHERE application_name = 'greenbar page cache'`,
  );

  await eventually(async () =>
    expect(await readPage(two, "missed")).toContain("New title"),
  );
});

it("counts both processes' requests against one rate limit", async () => {
  const guess = { email: ADMIN.email, password: "a guess" };
  const statuses = [];

  for (let attempt = 0; attempt < 11; attempt++) {
    statuses.push(
      (await call(attempt % 2 ? one : two, "POST", "/session", guess)).status,
    );
  }

  expect(statuses).toEqual([...Array(10).fill(401), 429]);
});

it.each([
  [1, 200],
  [9 * 1024, 413],
])("answers a body of %i kB in chunks with %i", async (kilobytes, status) => {
  async function* chunks() {
    yield Buffer.from('{"source": "');

    for (let sent = 0; sent < kilobytes; sent++) {
      yield Buffer.alloc(1024, "a");
    }

    yield Buffer.from('"}');
  }

  const response = await fetch(`${one.url}/api/v1/preview`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: chunks(),
    duplex: "half",
  });

  expect(response.status).toBe(status);
});
