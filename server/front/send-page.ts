import type { IncomingMessage, ServerResponse } from "node:http";
import { gunzipSync } from "node:zlib";
import { siteOrigin } from "@/lib/platform/origin";
import { accepts } from "./accepted-encodings";
import type { PackedPage } from "./pack-page";
import { contentSecurityPolicy, securityHeaders } from "./security-headers";

const ENCODINGS = ["br", "gzip"] as const;

export function sendPage(
  request: IncomingMessage,
  response: ServerResponse,
  page: PackedPage,
): void {
  const headers: Record<string, string | number> = {
    ...securityHeaders(),
    "content-security-policy": contentSecurityPolicy(
      siteOrigin(request.headers.host),
      page.scripts,
    ),
    // Browsers may keep the page, but ask each time whether it still holds.
    "cache-control": "no-cache",
    vary: "accept-encoding, rsc",
    etag: page.etag,
  };

  if (
    page.status === 200 &&
    request.headers["if-none-match"]?.includes(page.etag.slice(2))
  ) {
    response.writeHead(304, headers).end();

    return;
  }

  const encoding = ENCODINGS.find((each) => accepts(request, each));
  const body = encoding ? page[encoding] : gunzipSync(page.gzip);

  headers["content-type"] = "text/html; charset=utf-8";
  headers["content-length"] = body.length;

  if (encoding) {
    headers["content-encoding"] = encoding;
  }

  if (page.location) {
    headers.location = page.location;
  }

  response.writeHead(page.status, headers).end(body);
}
