import fs from "node:fs";
import os from "node:os";

/** Leaves a thread a third of the main one's share of a busy core. */
const NICER_BY = 5;

/**
 * Every reader waits for the main thread. V8 collects garbage on four more,
 * which on a small machine would keep it off the cores for tens of milliseconds.
 * Node's file and compression threads give way with them; later ones do not.
 * Only Linux has a priority for each thread.
 */
export function favourMainThread(): void {
  if (process.platform !== "linux") {
    return;
  }

  try {
    const lower = Math.min(
      os.getPriority() + NICER_BY,
      os.constants.priority.PRIORITY_LOW,
    );

    const threads = fs.readdirSync("/proc/self/task").map(Number);

    // The /proc of another namespace has ids that mean nothing here.
    if (threads.includes(process.pid)) {
      threads
        .filter((id) => id !== process.pid)
        .forEach((id) => os.setPriority(id, lower));
    }
  } catch {
    // A sandbox may forbid this, and the wiki then only answers less evenly.
  }
}
