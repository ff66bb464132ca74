import { spawn, type SpawnOptions } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

// Jest and Playwright both run in the project's folder.
export const LAUNCHER = path.resolve("bin/greenbar.mjs");

// A developer's own settings must never point a test at a real wiki.
const SETTINGS =
  /^(DATABASE_URL|MEILI_.*|GREENBAR_.*|PUBLIC_URL|TRUSTED_PROXIES|SMTP_URL|MAIL_FROM|OIDC_.*|PORT|NODE_ENV)$/;

type Variables = Record<string, string | undefined>;

interface RunOptions extends Omit<SpawnOptions, "env" | "stdio"> {
  input?: string;
  env?: Variables;
  /** What to run instead of this checkout's `greenbar`. */
  command?: string[];
}

interface StartOptions extends RunOptions {
  args?: string[];
  /** Kept after `stop`. Without one, a temporary folder is made and removed. */
  dataDir?: string;
  dev?: boolean;
  /** Starts it through this npm script, so that `pid` is npm's. */
  script?: "start" | "dev";
}

export type Wiki = Awaited<ReturnType<typeof startWiki>>;

export function makeTempFolder() {
  return mkdtempSync(path.join(tmpdir(), "greenbar-test-"));
}

export function spawnGreenbar(args: string[], options: RunOptions = {}) {
  const { input, env, command, ...rest } = options;
  const [program, ...first] = command ?? [process.execPath, LAUNCHER];
  const inherited = Object.entries(process.env).filter(
    ([name]) => !SETTINGS.test(name),
  );

  const child = spawn(program, [...first, ...args], {
    ...rest,
    env: { ...Object.fromEntries(inherited), ...env },
  });
  const printed = { stdout: "", stderr: "" };

  child.stdout.setEncoding("utf8").on("data", (s) => (printed.stdout += s));
  child.stderr.setEncoding("utf8").on("data", (s) => (printed.stderr += s));
  child.stdin.on("error", () => {}).end(input);

  const ended = new Promise<{ code: number | null } & typeof printed>(
    (resolve, reject) => {
      child.on("error", reject);
      child.on("close", (code) => resolve({ code, ...printed }));
    },
  );

  return { child, printed, ended };
}

/** Runs a command to its end. */
export function runGreenbar(args: string[], options: RunOptions = {}) {
  return spawnGreenbar(args, options).ended;
}

/** A real `greenbar start` on a free port, once it has printed its URL. */
export async function startWiki(options: StartOptions = {}) {
  const {
    args = [],
    dev,
    script,
    dataDir = makeTempFolder(),
    ...rest
  } = options;
  const flags = ["--port", "0", "--data", dataDir, ...(dev ? ["--dev"] : [])];
  const { child, printed, ended } = spawnGreenbar(
    [...(script ? ["run", script, "--"] : ["start"]), ...flags, ...args],
    { command: script && ["npm", "--silent"], ...rest },
  );
  const output = () => printed.stderr + printed.stdout;

  async function stop() {
    child.kill("SIGTERM");

    const result = await ended;

    if (!options.dataDir) {
      rmSync(dataDir, { recursive: true, force: true });
    }

    return result;
  }

  const url = await new Promise<string | null>((resolve, reject) => {
    child.stdout.on("data", () => {
      const match = /running at (\S+)\n/.exec(printed.stdout);

      if (match) {
        resolve(match[1]);
      }
    });
    ended.then(() => resolve(null), reject);
  });

  if (url === null) {
    await stop();

    throw new Error(`The wiki did not start:\n${output()}`);
  }

  const setupUrl = /one-time link: (\S+)/.exec(printed.stdout)?.[1] ?? null;

  return { url, setupUrl, dataDir, pid: child.pid!, output, ended, stop };
}
