import { spawn } from "node:child_process";
import { ROOT } from "./root.mjs";

/** A failed step whose tool has already printed the details. */
export class BuildError extends Error {
  name = "BuildError";
}

/** Runs a build tool. Its output goes to stderr: stdout is for results. */
export function runTool(name, [command, ...args], { env, ...options } = {}) {
  const child = spawn(command, args, {
    cwd: ROOT,
    stdio: ["ignore", 2, 2],
    env: {
      ...process.env,
      NEXT_TELEMETRY_DISABLED: "1",
      CHECKPOINT_DISABLE: "1",
      ...env,
    },
    ...options,
  });

  return new Promise((resolve, reject) => {
    let reason = "its messages are above";

    child.on("error", (error) => (reason = error.message));
    child.on("close", (code) =>
      code === 0
        ? resolve()
        : reject(new BuildError(`${name} failed: ${reason}.`)),
    );
  });
}

/** Ends a script whose build failed, without a stack trace if it is of no use. */
export function exitWithError(error) {
  console.error(error instanceof BuildError ? error.message : error);
  process.exit(1);
}
