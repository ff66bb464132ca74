import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

/** Every running process. Zombies, which a container may never reap, are not. */
export function listProcesses() {
  const table = execFileSync("ps", ["-Awwo", "pid=,ppid=,state=,args="]);

  return String(table)
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith("Z"))
    .map(([pid, parent, , ...args]) => ({
      pid: Number(pid),
      parent: Number(parent),
      args: args.join(" "),
    }));
}

/** A process and all that descend from it. */
export function listFamily(pid: number, all = listProcesses()): number[] {
  const children = all.filter((entry) => entry.parent === pid);

  return [pid, ...children.flatMap((child) => listFamily(child.pid, all))];
}

export function keepRunning(pids: number[]) {
  const running = new Set(listProcesses().map((entry) => entry.pid));

  return pids.filter((pid) => running.has(pid));
}

/** Stops a process and its descendants, parents first so that none can fork another. */
export function freezeFamily(pid: number): number[] {
  signalAll([pid], "SIGSTOP");

  const children = listProcesses().filter((entry) => entry.parent === pid);

  return [pid, ...children.flatMap((child) => freezeFamily(child.pid))];
}

export async function whileFrozen(pid: number, work: () => unknown) {
  const family = freezeFamily(pid);

  try {
    await work();
  } finally {
    signalAll(family, "SIGCONT");
  }
}

/** Passes over those that have ended. */
export function signalAll(pids: number[], signal: NodeJS.Signals) {
  for (const pid of pids) {
    try {
      process.kill(pid, signal);
    } catch (error) {
      if (error.code !== "ESRCH") {
        throw error;
      }
    }
  }
}

export function findServicePid(
  dataDir: string,
  name: "postgres" | "meilisearch",
) {
  const file = path.join(dataDir, "run", `${name}.pid`);

  return Number.parseInt(readFileSync(file, "utf8"), 10);
}

/** Repeats an assertion until it holds. */
export async function eventually(check: () => unknown, timeoutMs = 120_000) {
  const deadline = Date.now() + timeoutMs;

  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) {
        throw error;
      }

      await sleep(50);
    }
  }
}
