import type { SourceLocation } from "../../results";

/** A syntax error, whose place no stack trace holds. */
export class LocatedError extends SyntaxError {
  constructor(
    reason: string,
    readonly location: SourceLocation,
  ) {
    super(`${reason} (${location.file}:${location.line}:${location.column})`);
  }
}
