import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { Problem } from "@/lib/platform/errors";

/** Who runs PostgreSQL; empty for the current user. */
export interface Account {
  uid?: number;
  gid?: number;
}

/**
 * PostgreSQL refuses to run as root. Root lends it to whoever owns the cluster
 * already, else to `postgres`, else to `nobody`. No account is ever created.
 */
export function chooseAccount(cluster: string): Account {
  if (process.getuid?.() !== 0) {
    return {};
  }

  const owner = fs.statSync(cluster, { throwIfNoEntry: false });

  if (owner && owner.uid !== 0) {
    return { uid: owner.uid, gid: owner.gid };
  }

  const account = findAccount("postgres") ?? findAccount("nobody");

  if (!account) {
    throw new Problem(
      500,
      "no_postgres_account",
      'PostgreSQL cannot run as root, and there is no "postgres" or "nobody" account: start Greenbar as another user, or set DATABASE_URL.',
    );
  }

  return account;
}

function findAccount(name: string): Account | null {
  const [uid, gid] = ["-u", "-g"].map((flag) =>
    Number.parseInt(String(spawnSync("id", [flag, name]).stdout), 10),
  );

  return uid ? { uid, gid } : null;
}

/** Makes a folder of Greenbar's own private to the account. */
export function handOver(folder: string, { uid, gid }: Account): void {
  if (uid !== undefined && fs.statSync(folder).uid !== uid) {
    const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });

    // The folder itself goes last, so that an interrupted change is redone.
    for (const name of [...names, "."]) {
      fs.lchownSync(path.join(folder, name), uid, gid ?? -1);
    }
  }

  fs.chmodSync(folder, 0o700);
}

/**
 * The name by which the account reaches `folder` from a process started in it.
 * The real path may lead through root's home, which stays closed; Linux offers
 * one that skips the folders above.
 */
export function nameFromInside(folder: string, account: Account): string {
  return account.uid !== undefined && process.platform === "linux"
    ? "/proc/self/cwd"
    : folder;
}
