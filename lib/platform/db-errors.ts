import { Problem } from "./errors";

// Prisma's, Postgres's and the system's codes; the driver gives only words.
const UNREACHABLE = [
  /\b(P1001|P1002|P1008|P1017|P2024|57P0[123]|08\d{3}|ECONNREFUSED|ECONNRESET)\b/,
  /Connection terminated|timeout exceeded when trying to connect|not queryable/,
  /Unable to start a transaction|the database system is/,
];

export function isUniqueViolation(error: unknown): boolean {
  return codeOf(error) === "P2002";
}

/** The database is down, starting or overloaded: trying again may work. */
export function isDatabaseAway(error: unknown): boolean {
  if (!(typeof error === "object" && error !== null && "message" in error)) {
    return false;
  }

  return (
    UNREACHABLE.some((sign) =>
      sign.test(`${codeOf(error)} ${String(error.message)}`),
    ) ||
    ("cause" in error && isDatabaseAway(error.cause))
  );
}

export function databaseAway(): Problem {
  return new Problem(
    503,
    "database_unavailable",
    "The database cannot be reached. Try again in a moment.",
    { retryAfter: 2 },
  );
}

function codeOf(error: unknown): string {
  return typeof error === "object" && error !== null && "code" in error
    ? String(error.code)
    : "";
}
