import { STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import { toProblemDocument } from "@/lib/api/problem-response";

/** Answers an upgrade with a problem document instead of a socket. */
export function refuse(stream: Duplex, error: unknown): void {
  const { status, headers, body } = toProblemDocument(error);

  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    ...Object.entries(headers).map(([name, value]) => `${name}: ${value}`),
    `content-length: ${Buffer.byteLength(body)}`,
    "connection: close",
  ];

  stream.end(`${head.join("\r\n")}\r\n\r\n${body}`, () => stream.destroy());
}
