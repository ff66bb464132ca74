import type { SourceLocation } from "../../results";
import { FILE_URL } from "../compile/compile";
import { LocatedError } from "../compile/located-error";
import { compileOnce, findFile } from "../modules/sources";

const OWN_FRAME = new RegExp(`${FILE_URL}([^\\s:]+):(\\d+):(\\d+)`);

/** The innermost place in the example's own files, if the error has one. */
export function locateError(error: unknown): SourceLocation | undefined {
  if (error instanceof LocatedError) {
    return error.location;
  }

  const [, path, line, column] =
    OWN_FRAME.exec(String(Object(error).stack)) ?? [];
  const file = path && findFile("", decodeURIComponent(path));

  return file
    ? compileOnce(file).locate(Number(line), Number(column))
    : undefined;
}

export function readLine({ file, line }: SourceLocation): string {
  return findFile("", file)?.code.split("\n")[line - 1] ?? "";
}
