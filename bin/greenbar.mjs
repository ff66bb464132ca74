#!/usr/bin/env node
// Runs before anything is installed, so it imports only Node's own modules.
import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const [major, minor] = process.versions.node.split(".").map(Number);

if (major < 20 || (major === 20 && minor < 19)) {
  console.error(
    `Greenbar needs Node 20.19 or newer, and this is ${process.versions.node}.`,
  );
  process.exit(1);
}

const root = path.dirname(path.dirname(fileURLToPath(import.meta.url)));

process.env.GREENBAR_PACKAGE_ROOT = root;
process.env.NEXT_TELEMETRY_DISABLED = "1";
process.env.CHECKPOINT_DISABLE = "1";

const isCheckout =
  existsSync(path.join(root, "cli", "main.ts")) &&
  path.basename(path.dirname(root)) !== "node_modules";

async function build(targets, signal) {
  if (isCheckout) {
    const { ensureBuilt } = await import("../scripts/toolchain/build.mjs");

    await ensureBuilt(targets, signal);
  }
}

async function launch() {
  await build(["server", "sandbox"]);

  const { runCli } = await import("../dist/cli.js");

  // The slow build waits until `start` knows that it can use the result.
  await runCli({ buildPages: (signal) => build(["web"], signal) });
}

launch().catch((error) => {
  console.error(error.name === "BuildError" ? error.message : error);
  process.exit(1);
});
