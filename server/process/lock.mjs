// Plain JavaScript, because the launcher uses it before anything is built.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { findMarkedProcess, markProcess } from "./mark.mjs";

const ATTEMPTS = 6;

export function findLockHolders(folder) {
  return readdirSync(folder)
    .map((mark) => findMarkedProcess(mark, folder))
    .filter((pid) => pid !== null);
}

// Each contender first signs the folder and then reads it, so of two that
// overlap at least one sees the other. Both may, and so they try again.
export async function tryLock(folder) {
  mkdirSync(folder, { recursive: true });

  const signature = path.join(folder, markProcess(process.pid, folder));
  const release = () => rmSync(signature, { force: true });

  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    if (findLockHolders(folder).length === 0) {
      writeFileSync(signature, "");

      if (findLockHolders(folder).length === 1) {
        removeStaleSignatures(folder);

        return { release };
      }

      release();
    }

    await sleep(5 + Math.random() * 30);
  }

  return null;
}

function removeStaleSignatures(folder) {
  for (const mark of readdirSync(folder)) {
    if (findMarkedProcess(mark, folder) === null) {
      rmSync(path.join(folder, mark), { force: true });
    }
  }
}
