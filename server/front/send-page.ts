import type { IncomingMessage, ServerResponse } from "node:http";
import { gunzipSync } from "node:zlib";
import { LRUCache } from "lru-cache";
import { siteOrigin } from "@/lib/platform/origin";
import { accepts } from "./accepted-encodings";
import type { PackedPage } from "./pack-page";
import { contentSecurityPolicy, securityHeaders } from "./security-headers";

const ENCODINGS = ["br", "gzip"] as const;

/** For the few clients that take no encoding, such as a proxy that edits pages. */
const unpacked = new LRUCache<string, Buffer, PackedPage>({
  maxSize: 4 * 2 ** 20,
  sizeCalculation: (html) => html.length + 1024,
  memoMethod: (_etag, _stale, { context }) => gunzipSync(context.gzip),
});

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
  const body = encoding
    ? page[encoding]
    : unpacked.memo(page.etag, { context: page });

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
