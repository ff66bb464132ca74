import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createTinyProject } from "@/tests/support/tiny-project";
import { makeTempFolder } from "@/tests/support/wiki-process";

const home = makeTempFolder();

afterAll(() => fs.rmSync(home, { recursive: true }));

test("a target is built when it is missing or its sources differ, and only then", async () => {
  const { at, write, build, countBuilds } = createTinyProject(
    home,
    "stale project",
  );

  expect(await build()).toEqual({
    code: 0,
    stdout: "",
    stderr: "Building the example sandbox…\n",
  });

  write("sandbox/source.json", "1");
  write("docs/unrelated.md", "");
  expect(await build()).toEqual({ code: 0, stdout: "", stderr: "" });

  write("sandbox/source.json", "2");
  await build();
  expect(countBuilds()).toBe(2);

  fs.rmSync(at("dist/sandbox"), { recursive: true });
  await build();
  expect(countBuilds()).toBe(3);
});

test("processes that start together build once", async () => {
  const { build, countBuilds } = createTinyProject(home, "together");
  const results = await Promise.all([build(), build(), build()]);

  expect(results.map((result) => result.code)).toEqual([0, 0, 0]);
  expect(countBuilds()).toBe(1);
});

test("after a failed build even the sources that last worked are built again", async () => {
  const { write, build, countBuilds } = createTinyProject(home, "failing");

  await build();
  write("sandbox/source.json", "{");
  expect((await build()).code).toBe(1);

  write("sandbox/source.json", "1");
  expect((await build()).code).toBe(0);
  expect(countBuilds()).toBe(3);
});

test("what the lock file lists is installed once, also under NODE_ENV=production", async () => {
  const { at, write, build } = createTinyProject(home, "installing");

  write("tool/package.json", '{"name": "tool", "version": "1.0.0"}');
  write("package.json", '{"devDependencies": {"tool": "file:tool"}}');
  fs.rmSync(at("package-lock.json"));
  execFileSync("npm", ["install", "--package-lock-only", "--offline"], {
    cwd: at("."),
  });

  const env = { NODE_ENV: "production", npm_config_offline: "true" };

  expect(await build(env)).toMatchObject({
    code: 0,
    stdout: "",
    stderr: expect.stringContaining("Installing the dependencies"),
  });
  expect(fs.existsSync(at("node_modules/tool/package.json"))).toBe(true);
  expect((await build(env)).stderr).toBe("");
});

test("an installed package is never built", async () => {
  const { at, write, run } = createTinyProject(
    home,
    "app/node_modules/greenbar-wiki",
  );

  write("cli/main.ts", "");
  write("dist/cli.js", "export const runCli = (cli) => cli.buildPages();");

  expect(await run(["bin/greenbar.mjs"])).toMatchObject({ code: 0 });
  expect(fs.readdirSync(at("dist"))).toEqual(["cli.js"]);
});

test("a Node that is too old is told so before anything else", async () => {
  const { write, run } = createTinyProject(home, "old node");

  write(
    "old.cjs",
    'Object.defineProperty(process.versions, "node", { value: "20.18.3" });',
  );

  expect(await run(["--require=./old.cjs", "bin/greenbar.mjs"])).toEqual({
    code: 1,
    stdout: "",
    stderr: "Greenbar needs Node 20.19 or newer, and this is 20.18.3.\n",
  });
});
