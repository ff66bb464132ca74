import { accessSync, constants, statSync } from "node:fs";
import path from "node:path";

export function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);

    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Every program of this name on PATH, in its order. Relative entries do not count. */
export function findOnPath(name: string): string[] {
  return (process.env.PATH ?? "")
    .split(path.delimiter)
    .filter((folder) => path.isAbsolute(folder))
    .map((folder) => path.join(folder, name))
    .filter(isProgram);
}
