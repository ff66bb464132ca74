import fs from "node:fs";
import path from "node:path";
import {
  eventually,
  findServicePid,
  keepRunning,
  listFamily,
} from "@/tests/support/processes";
import {
  makeTempFolder,
  runGreenbar,
  startWiki,
  type Wiki,
} from "@/tests/support/wiki-process";

// Closed to other users, as root's home is, and with a space in the path.
const home = makeTempFolder();
const dataDir = path.join(home, "my wiki");
const env = { LANG: undefined, LC_ALL: undefined, LC_CTYPE: undefined };
const NPM = { script: "start", detached: true } as const;

let wiki: Wiki;

async function start(options: Parameters<typeof startWiki>[0] = {}) {
  wiki = await startWiki({ dataDir, env, args: ["--no-starter"], ...options });
}

function addUser(name: string, role: string) {
  const flags = ["--name", name, "--role", role, "--password-stdin"];

  return runGreenbar(
    ["user", "add", `${name}@example.test`, ...flags, "--data", dataDir],
    { input: "correct horse battery\n" },
  );
}

function createToken(name: string) {
  const args = ["token", "create", `${name}@example.test`];

  return runGreenbar(["--data", dataDir, ...args]);
}

async function getJson(route: string) {
  return (await fetch(`${wiki.url}/api/v1${route}`)).json();
}

afterAll(async () => {
  await wiki?.stop();
  fs.rmSync(home, { recursive: true });
});

// The tests follow one data folder through its life, and so run in order.
test("a first start prints its URL and the admin link, and serves", async () => {
  await start();

  expect(wiki.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  expect(wiki.output()).toContain("Creating a database");
  expect(wiki.setupUrl).toContain(`${wiki.url}/setup?token=`);
  expect((await fetch(wiki.setupUrl!)).status).toBe(200);
  expect((await getJson("/articles")).items).toEqual([]);
  await eventually(async () =>
    expect((await getJson("/health")).search).toBe("meilisearch"),
  );
});

test("a taken port gives one sentence", async () => {
  const { port } = new URL(wiki.url);
  const other = path.join(home, "other");

  expect(await runGreenbar(["start", "--port", port, "--data", other])).toEqual(
    {
      code: 1,
      stdout: "",
      stderr: `Port ${port} is already in use on 127.0.0.1: stop what is using it, or choose another --port.\n`,
    },
  );
  expect(fs.existsSync(other)).toBe(false);
});

test("a second start on the same data gives one sentence", async () => {
  expect(await runGreenbar(["start", "--port=0", "--data", dataDir])).toEqual({
    code: 1,
    stdout: "",
    stderr: `Greenbar is already running on ${dataDir} (process ${wiki.pid}): stop it, or choose another --data.\n`,
  });
});

test("a command uses the running wiki's services", async () => {
  const postgres = findServicePid(dataDir, "postgres");

  expect(await addUser("admin", "admin")).toMatchObject({ code: 0 });
  expect(findServicePid(dataDir, "postgres")).toBe(postgres);
});

test("after SIGKILL no child stays, and the next start has the data", async () => {
  const token = (await createToken("admin")).stdout.trim();
  const family = listFamily(wiki.pid);
  const saved = await fetch(`${wiki.url}/api/v1/articles`, {
    method: "POST",
    headers: {
      authorization: `Bearer ${token}`,
      "content-type": "application/json",
    },
    body: JSON.stringify({ slug: "größe", source: "# Größe 日本" }),
  });

  expect(saved.status).toBe(201);
  process.kill(wiki.pid, "SIGKILL");
  await eventually(() => expect(keepRunning(family)).toEqual([]));
  await start();

  expect((await getJson("/articles")).items).toMatchObject([
    { title: "Größe 日本" },
  ]);
});

test("once there is an admin no link is printed", () => {
  expect(wiki.setupUrl).toBeNull();
});

test("after SIGKILL of every process the next start recovers", async () => {
  const family = listFamily(wiki.pid);

  // Stopped first, so that none can react to the death of another.
  for (const signal of ["SIGSTOP", "SIGKILL"]) {
    keepRunning(family).forEach((pid) => signalIfRunning(pid, signal));
  }

  await start();

  expect((await getJson("/articles")).items).toHaveLength(1);
});

test("SIGTERM stops every child, and the database cleanly", async () => {
  const family = listFamily(wiki.pid);

  expect(family).toContain(findServicePid(dataDir, "meilisearch"));
  expect(await wiki.stop()).toMatchObject({
    code: 0,
    stdout: `Greenbar is running at ${wiki.url}\n`,
  });
  expect(fs.existsSync(`${dataDir}/postgres/postmaster.pid`)).toBe(false);
  await eventually(() => expect(keepRunning(family)).toEqual([]), 2000);
});

test("commands and a start that come together all have their turn", async () => {
  const commands = Promise.all([
    addUser("first", "editor"),
    addUser("second", "editor"),
  ]);

  await eventually(() => findServicePid(dataDir, "postgres"));
  await start(NPM);

  expect(await commands).toMatchObject([{ code: 0 }, { code: 0 }]);
});

test("Ctrl-C under npm stops every child", async () => {
  const family = listFamily(wiki.pid);

  process.kill(-wiki.pid, "SIGINT");

  expect((await wiki.ended).stderr).toMatch(/Stopping…\n$/);
  expect(fs.existsSync(`${dataDir}/postgres/postmaster.pid`)).toBe(false);
  await eventually(() => expect(keepRunning(family)).toEqual([]), 2000);
});

test("with no Meilisearch the wiki searches with Postgres", async () => {
  await start({ ...NPM, env: { MEILI_URL: "none" } });

  expect((await getJson("/health")).search).toBe("postgres");
  expect((await getJson("/search?q=größe")).hits).toHaveLength(1);
});

test("SIGTERM to npm alone stops every child", async () => {
  const family = listFamily(wiki.pid);

  expect((await wiki.stop()).stderr).toMatch(/Stopping…\n$/);
  await eventually(() => expect(keepRunning(family)).toEqual([]), 2000);
});

function signalIfRunning(pid: number, signal: string) {
  try {
    process.kill(pid, signal);
  } catch (error) {
    expect(error).toMatchObject({ code: "ESRCH" });
  }
}
