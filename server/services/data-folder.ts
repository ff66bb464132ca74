import fs from "node:fs";
import path from "node:path";
import { messageOf, Problem } from "@/lib/platform/errors";
import type { Config } from "@/lib/platform/runtime";
import { findLockHolders, type Lock, tryLock } from "@/server/process/lock.mjs";
import { findMarkedProcess, markProcess } from "@/server/process/mark.mjs";

export type Addresses = Pick<Config, "databaseUrl" | "meili">;

function runPath(dataDir: string, name: string): string {
  return path.join(dataDir, "run", name);
}

export function createDataFolder(dataDir: string): void {
  const run = path.join(dataDir, "run");

  try {
    fs.mkdirSync(dataDir, { recursive: true });
    fs.mkdirSync(run, { recursive: true, mode: 0o700 });
    fs.accessSync(run, fs.constants.W_OK);
  } catch (error) {
    const message = `${dataDir} cannot be used as the data folder (${messageOf(error)}).`;

    throw new Problem(500, "unusable_data_folder", message);
  }
}

/** Held by a `start` from its first moment to its last. */
export async function lockForWiki(dataDir: string): Promise<Lock> {
  const folder = runPath(dataDir, "wiki.lock");
  const lock = await tryLock(folder);

  if (!lock) {
    const [pid] = findLockHolders(folder);
    const holder = pid ? ` (process ${pid})` : "";

    throw new Problem(
      409,
      "already_running",
      `Greenbar is already running on ${dataDir}${holder}: stop it, or choose another --data.`,
    );
  }

  return lock;
}

/** Held by whoever runs the embedded services: the wiki, or a command. */
export function tryLockServices(dataDir: string): Promise<Lock | null> {
  return tryLock(runPath(dataDir, "services.lock"));
}

/** Lets commands use the wiki's services. Returns how to withdraw the offer. */
export function offerServices(
  dataDir: string,
  addresses: Addresses,
): () => void {
  const file = runPath(dataDir, "services.json");
  const owner = markProcess(process.pid, dataDir);

  fs.writeFileSync(`${file}.new`, JSON.stringify({ owner, addresses }), {
    mode: 0o600,
  });
  fs.renameSync(`${file}.new`, file);

  return () => fs.rmSync(file, { force: true });
}

/** The services of the wiki that is running on this folder, if one is. */
export function findOfferedServices(dataDir: string): Addresses | null {
  try {
    const { owner, addresses }: { owner: string; addresses: Addresses } =
      JSON.parse(fs.readFileSync(runPath(dataDir, "services.json"), "utf8"));

    return findMarkedProcess(owner, dataDir) === null ? null : addresses;
  } catch {
    // There is no offer, or a power cut left half of one.
    return null;
  }
}
