// Usage: node scripts/build.mjs [TARGET...]. With no target it builds them all.
import { ensureBuilt } from "./toolchain/build.mjs";
import { exitWithError } from "./toolchain/run-tool.mjs";
import { TARGETS } from "./toolchain/targets.mjs";

const known = Object.keys(TARGETS);
const names = process.argv.slice(2);
const unknown = names.find((name) => !known.includes(name));

if (unknown !== undefined) {
  console.error(`"${unknown}" is not one of: ${known.join(", ")}.`);
  process.exit(2);
}

await ensureBuilt(names.length > 0 ? names : known).catch(exitWithError);
