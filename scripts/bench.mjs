// Usage: node scripts/bench.mjs NAME [ARGUMENT...], to run bench/NAME.ts.
import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { ensureBuilt } from "./toolchain/build.mjs";
import { bundleForNode } from "./toolchain/bundle.mjs";
import { fromRoot, ROOT } from "./toolchain/root.mjs";
import { exitWithError } from "./toolchain/run-tool.mjs";

const [name, ...args] = process.argv.slice(2);

if (!existsSync(fromRoot("bench", `${name}.ts`))) {
  console.error("Usage: node scripts/bench.mjs NAME, to run bench/NAME.ts.");
  process.exit(2);
}

await ensureBuilt(["server", "sandbox"]).catch(exitWithError);
await bundleForNode({ [name]: `bench/${name}.ts` }, "dist/bench").catch(
  exitWithError,
);

const script = fromRoot("dist/bench", `${name}.js`);

process.env.GREENBAR_PACKAGE_ROOT = ROOT;
process.argv = [process.execPath, script, ...args];

await import(pathToFileURL(script).href);
