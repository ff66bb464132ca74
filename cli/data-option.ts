import path from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { isOwnNpmScript } from "@/server/process/npm-script.mjs";

export function createDataOption(): Option {
  return new Option(
    "--data <dir>",
    "the data folder (default: GREENBAR_DATA, or ./data)",
  ).argParser(requireText);
}

export function requireText(value: string): string {
  if (value.trim() === "") {
    throw new InvalidArgumentError("It cannot be empty.");
  }

  return value;
}

/** The absolute path of the data folder that a command was given. */
export function findDataDir(command: Command): string {
  const { data } = command.optsWithGlobals<{ data?: string }>();
  const given = data ?? process.env.GREENBAR_DATA;

  // npm runs a script in the package's folder, wherever the user stood.
  const typedIn = isOwnNpmScript() ? process.env.INIT_CWD : undefined;

  return given ? path.resolve(typedIn ?? ".", given) : path.resolve("data");
}
