import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { tryLock } from "../../server/process/lock.mjs";
import { fingerprint } from "./fingerprint.mjs";
import { install, isInstalled } from "./install.mjs";
import { fromRoot, ROOT } from "./root.mjs";
import { TARGETS } from "./targets.mjs";

const STATE = "dist/.build";
const HEARTBEAT_SECONDS = 20;

/** Installs and builds whatever the named targets lack, and nothing else. */
export async function ensureBuilt(names, signal) {
  await runStep(
    {
      name: "install",
      progress: "Installing the dependencies, which takes a few minutes",
      isDone: isInstalled,
      run: install,
    },
    signal,
  );

  for (const name of new Set(names.flatMap(withNeeds))) {
    await runStep(toStep(name), signal);
  }
}

function withNeeds(name) {
  return [...TARGETS[name].needs.flatMap(withNeeds), name];
}

function toStep(name) {
  const { progress, inputs, outputs, build } = TARGETS[name];
  const stamp = fromRoot(STATE, `${name}.sha256`);

  const isDone = () =>
    outputs.every((output) => existsSync(fromRoot(output))) &&
    existsSync(stamp) &&
    readFileSync(stamp, "utf8") === fingerprint(ROOT, inputs);

  async function run(signal) {
    // Taken first, so that an edit during the build leaves the target stale.
    const built = fingerprint(ROOT, inputs);

    rmSync(stamp, { force: true });
    await build(signal);
    writeFileSync(stamp, built);
  }

  return { name, progress, isDone, run };
}

async function runStep({ name, progress, isDone, run }, signal) {
  if (isDone()) {
    return;
  }

  const lock = await waitForLock(name, signal);

  try {
    if (!isDone()) {
      await withProgress(progress, () => run(signal));
    }
  } finally {
    lock.release();
  }
}

// npm and webpack can be silent for minutes, which looks like a hang.
async function withProgress(progress, work) {
  let seconds = 0;

  const timer = setInterval(() => {
    seconds += HEARTBEAT_SECONDS;
    console.error(`  still working after ${seconds} s`);
  }, HEARTBEAT_SECONDS * 1000);

  console.error(`${progress}…`);
  await work().finally(() => clearInterval(timer));
}

async function waitForLock(name, signal) {
  for (let attempt = 0; ; attempt++) {
    const lock = await tryLock(fromRoot(STATE, `${name}.lock`));

    if (lock) {
      return lock;
    }

    if (attempt === 0) {
      console.error(`Waiting for another process to finish "${name}"…`);
    }

    await sleep(200, undefined, { signal });
  }
}
