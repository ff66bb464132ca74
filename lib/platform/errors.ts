const BRAND = Symbol.for("greenbar.problem");

export type ProblemStatus =
  400 | 401 | 403 | 404 | 405 | 409 | 410 | 413 | 415 | 422 | 429 | 500 | 503;

/**
 * A failure that a person can act on. The API sends it as a problem document
 * and the command line prints its message, so the message is a full sentence
 * that names the cause. `code` is part of the public contract.
 */
export class Problem extends Error {
  readonly [BRAND] = true;

  constructor(
    readonly status: ProblemStatus,
    readonly code: string,
    message: string,
    readonly details: Record<string, unknown> = {},
  ) {
    super(message);
  }
}

/** The server and Next each load this module, so `instanceof` will not do. */
export function isProblem(error: unknown): error is Problem {
  return typeof error === "object" && error !== null && BRAND in error;
}

export function notFound(what: string): Problem {
  return new Problem(404, "not_found", `There is no such ${what}.`);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
