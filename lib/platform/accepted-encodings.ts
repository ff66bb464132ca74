import type { IncomingMessage } from "node:http";

const NOT_REFUSED = String.raw`(?!\s*;\s*q=0(\.0*)?\s*(,|$))`;

const ENCODINGS = {
  br: new RegExp(String.raw`\bbr\b${NOT_REFUSED}`, "i"),
  gzip: new RegExp(String.raw`\bgzip\b${NOT_REFUSED}`, "i"),
};

export function accepts(
  request: IncomingMessage,
  encoding: keyof typeof ENCODINGS,
): boolean {
  return ENCODINGS[encoding].test(request.headers["accept-encoding"] ?? "");
}
