import { STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import { databaseAway, isDatabaseAway } from "@/lib/platform/db-errors";
import { isProblem, Problem } from "@/lib/platform/errors";
import { log } from "@/lib/platform/runtime";

/** Answers an upgrade with a problem document instead of a socket. */
export function refuse(stream: Duplex, error: unknown): void {
  const { status, code, message } = toProblem(error);
  const title = STATUS_CODES[status];
  const body = JSON.stringify({ title, status, code, detail: message });

  const head = [
    `HTTP/1.1 ${status} ${title}`,
    "Connection: close",
    "Content-Type: application/problem+json",
    `Content-Length: ${Buffer.byteLength(body)}`,
  ];

  stream.end(`${head.join("\r\n")}\r\n\r\n${body}`, () => stream.destroy());
}

function toProblem(error: unknown): Problem {
  if (isProblem(error)) {
    return error;
  }

  if (isDatabaseAway(error)) {
    return databaseAway();
  }

  log().error({ err: error }, "A socket could not be opened");

  return new Problem(
    500,
    "internal_error",
    "Something went wrong in the wiki.",
  );
}
