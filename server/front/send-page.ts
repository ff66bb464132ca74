import type { IncomingMessage, ServerResponse } from "node:http";
import { gunzipSync } from "node:zlib";
import { LRUCache } from "lru-cache";
import { accepts } from "@/lib/platform/accepted-encodings";
import { siteOrigin } from "@/lib/platform/origin";
import type { PackedPage } from "./pack-page";
import { contentSecurityPolicy, securityHeaders } from "./security-headers";

type Encoding = "br" | "gzip" | "identity";

/** A page's response, for one host name and encoding. */
interface Answer {
  page: PackedPage;
  host: string | undefined;
  /** Names and values in turn, as is the next. */
  unchangedHeaders: string[];
  headers: string[];
  body: Buffer;
}

// Putting headers together, or unpacking, costs more than sending the page.
const recent = {
  br: keepAnswers(),
  gzip: keepAnswers(),
  identity: keepAnswers(),
};

function keepAnswers(): LRUCache<PackedPage, Answer> {
  return new LRUCache({
    maxSize: 2 ** 21,
    sizeCalculation: ({ body, page }) =>
      body.length + page.br.length + page.gzip.length + 2048,
  });
}

export function sendPage(
  request: IncomingMessage,
  response: ServerResponse,
  page: PackedPage,
): void {
  const { host, "if-none-match": known } = request.headers;
  const encoding = chooseEncoding(request);
  let answer = recent[encoding].get(page);

  if (!answer || answer.host !== host) {
    answer = prepare(page, host, encoding);
    recent[encoding].set(page, answer);
  }

  skipDraining(request);

  if (page.status === 200 && known?.includes(page.etag.slice(2))) {
    response.writeHead(304, answer.unchangedHeaders).end();
  } else {
    response.writeHead(page.status, answer.headers).end(answer.body);
  }
}

/**
 * Node drains every request once it is answered, over several ticks, and Next's
 * async hooks make ticks dear. One with no body has nothing to drain. The flag
 * is Node's own: should it go, pages are only slower.
 */
function skipDraining(request: IncomingMessage): void {
  const { headers } = request;

  if (!("content-length" in headers || "transfer-encoding" in headers)) {
    Object.assign(request, { _dumped: true });
  }
}

function chooseEncoding(request: IncomingMessage): Encoding {
  if (accepts(request, "br")) {
    return "br";
  }

  return accepts(request, "gzip") ? "gzip" : "identity";
}

function prepare(
  page: PackedPage,
  host: string | undefined,
  encoding: Encoding,
): Answer {
  const isPacked = encoding !== "identity";
  const body = isPacked ? page[encoding] : gunzipSync(page.gzip);

  const unchangedHeaders = Object.entries({
    ...securityHeaders(),
    "content-security-policy": contentSecurityPolicy(
      siteOrigin(host),
      page.scripts,
    ),
    // Browsers may keep the page, but ask each time whether it still holds.
    "cache-control": "no-cache",
    vary: "accept-encoding, rsc",
    etag: page.etag,
  }).flat();

  const bodyHeaders = Object.entries({
    "content-type": "text/html; charset=utf-8",
    "content-length": String(body.length),
    ...(isPacked && { "content-encoding": encoding }),
    ...(page.location && { location: page.location }),
  }).flat();

  const headers = [...unchangedHeaders, ...bodyHeaders];

  return { host, unchangedHeaders, headers, body, page };
}
