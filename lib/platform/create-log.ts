import { pino, type DestinationStream, type Logger } from "pino";

/** JSON lines, in which an error is given as `err`. */
export function createLog(
  level: string,
  destination: DestinationStream = process.stderr,
): Logger {
  return pino({ level, serializers: { err: describeError } }, destination);
}

/**
 * Only what names the fault. Libraries hang whole connections and requests on
 * their errors, passwords and keys included, and pino would print them all.
 */
function describeError(error: unknown): object | undefined {
  if (typeof error !== "object" || error === null) {
    return error === undefined ? undefined : { message: String(error) };
  }

  const { type, message, stack } = pino.stdSerializers.err(error as Error);
  const { code } = error as { code?: unknown };

  return { type, message, stack, code: code && String(code) };
}
