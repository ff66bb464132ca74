import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fromRoot } from "./root.mjs";
import { runTool } from "./run-tool.mjs";

// An interrupted install leaves packages that look whole and are not.
const UNFINISHED = fromRoot("dist", ".build", "unfinished-install");

// The check reads a thousand files, and a start asks twice.
let satisfied = null;

/** Whether node_modules has every package of the lock file at its version. */
export function isInstalled() {
  const lockFile = readFileSync(fromRoot("package-lock.json"), "utf8");

  if (lockFile !== satisfied && isSatisfying(JSON.parse(lockFile))) {
    satisfied = lockFile;
  }

  return lockFile === satisfied;
}

function isSatisfying({ packages }) {
  const isSatisfied = ([folder, { version, optional, link }]) => {
    const manifest = fromRoot(folder, "package.json");

    return existsSync(manifest)
      ? folder === "" || link || readJson(manifest).version === version
      : optional;
  };

  return !existsSync(UNFINISHED) && Object.entries(packages).every(isSatisfied);
}

export async function install(signal) {
  // `npm ci` empties node_modules, which would break a running wiki.
  const canUpdate =
    existsSync(fromRoot("node_modules")) && !existsSync(UNFINISHED);
  const action = canUpdate ? ["install", "--no-save"] : ["ci"];

  writeFileSync(UNFINISHED, "");

  await runTool(
    "Installing the dependencies",
    ["npm", ...action, "--include=dev", "--prefer-offline", "--loglevel=error"],
    { signal, shell: process.platform === "win32" },
  );

  rmSync(UNFINISHED);
}

function readJson(file) {
  return JSON.parse(readFileSync(file, "utf8"));
}
