import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { packagePath } from "@/lib/platform/paths";

export interface BenchWiki {
  url: string;
  pid: number;
  /** Runs a command on this wiki, and returns what it prints. */
  greenbar(args: string[], input?: string): string;
}

// A benchmark must never fill a real wiki, nor measure a browser's checks.
const env = {
  ...process.env,
  DATABASE_URL: undefined,
  MEILI_URL: undefined,
  SMTP_URL: undefined,
  CHROME_PATH: "none",
};

/** Starts an empty wiki on loopback, and removes it after `work`. */
export async function withNewWiki(
  work: (wiki: BenchWiki) => Promise<void>,
): Promise<void> {
  const data = mkdtempSync(path.join(os.tmpdir(), "greenbar-bench-"));
  const command = [packagePath("bin", "greenbar.mjs"), "--data", data];
  const wiki = spawn(
    process.execPath,
    [...command, "start", "--port", "0", "--no-starter"],
    { env, stdio: ["ignore", "pipe", "inherit"] },
  );
  const ended = once(wiki, "close");

  const greenbar = (args: string[], input = ""): string =>
    execFileSync(process.execPath, [...command, ...args], {
      env,
      input,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
      stdio: "pipe",
    }).trim();

  try {
    for await (const line of createInterface(wiki.stdout)) {
      const url = /running at (\S+)/.exec(line)?.[1];

      if (url && wiki.pid) {
        return await work({ url, pid: wiki.pid, greenbar });
      }
    }

    throw new Error("The wiki did not start.");
  } finally {
    wiki.kill();
    wiki.stdout.resume();
    await ended;
    rmSync(data, { recursive: true, force: true });
  }
}
