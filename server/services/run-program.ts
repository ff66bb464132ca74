import { execFile } from "node:child_process";
import { type Program, toSpawnOptions } from "./child";

/** Runs a short program to its end. A failure's message is what it printed. */
export function runProgram(program: Program, input = ""): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = execFile(
      program.command,
      program.args,
      toSpawnOptions(program),
      (error, stdout, stderr) =>
        error
          ? reject(new Error(stderr.trim() || error.message))
          : resolve(stdout),
    );

    // A program that ends without reading its input says why by itself.
    child.stdin?.on("error", () => {}).end(input);
  });
}
