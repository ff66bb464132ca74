import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import {
  type CommandOptions,
  spawnCommand,
  spawnWiki,
} from "../../scripts/spawn-greenbar.mjs";

// Jest and Playwright both run in the project's folder.
export const LAUNCHER = path.resolve("bin/greenbar.mjs");

const GREENBAR = [process.execPath, LAUNCHER];

interface RunOptions extends CommandOptions {
  /** What to run instead of this checkout's `greenbar`. */
  command?: string[];
}

interface StartOptions extends CommandOptions {
  args?: string[];
  /** Kept after `stop`. Without one, a temporary folder is made and removed. */
  dataDir?: string;
  /** Starts it through `npm start`, so that `pid` is npm's. */
  throughNpm?: boolean;
}

export type Wiki = Awaited<ReturnType<typeof startWiki>>;

export function makeTempFolder() {
  return mkdtempSync(path.join(tmpdir(), "greenbar-test-"));
}

export function spawnGreenbar(args: string[], options: RunOptions = {}) {
  const { command = GREENBAR, ...rest } = options;

  return spawnCommand([...command, ...args], rest);
}

/** Runs a command to its end. */
export function runGreenbar(args: string[], options: RunOptions = {}) {
  return spawnGreenbar(args, options).ended;
}

/** A real `greenbar start` on a free port, once it has printed its URL. */
export async function startWiki(options: StartOptions = {}) {
  const {
    args = [],
    throughNpm,
    dataDir = makeTempFolder(),
    ...rest
  } = options;
  const start = throughNpm
    ? ["npm", "--silent", "start", "--"]
    : [...GREENBAR, "start"];

  function removeOwnFolder() {
    if (!options.dataDir) {
      rmSync(dataDir, { recursive: true, force: true });
    }
  }

  try {
    const flags = ["--port", "0", "--data", dataDir, ...args];
    const wiki = await spawnWiki([...start, ...flags], rest);

    return {
      ...wiki,
      dataDir,
      stop: () => wiki.stop().finally(removeOwnFolder),
    };
  } catch (error) {
    removeOwnFolder();
    throw error;
  }
}
