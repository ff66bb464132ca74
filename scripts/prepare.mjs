// npm's `prepare` step. Packing, and installing from git, need a built package.
import fs from "node:fs";
import { ensureBuilt } from "./toolchain/build.mjs";
import { ROOT } from "./toolchain/root.mjs";
import { exitWithError } from "./toolchain/run-tool.mjs";
import { TARGETS } from "./toolchain/targets.mjs";

const { npm_command: command, npm_config_local_prefix: project } = process.env;
const isOwnProject = fs.realpathSync(project ?? ROOT) === fs.realpathSync(ROOT);

// npm also runs this after an install in the checkout, where each command
// builds what it needs by itself.
if (!isOwnProject || command === "pack" || command === "publish") {
  await ensureBuilt(Object.keys(TARGETS)).catch(exitWithError);
}
