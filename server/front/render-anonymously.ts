import { once } from "node:events";
import {
  createServer,
  get,
  type IncomingMessage,
  type ServerResponse,
} from "node:http";
import { duplexPair } from "node:stream";
import { text } from "node:stream/consumers";
import { completePage } from "@/lib/platform/body-slots";
import { NONCE_HEADER } from "@/lib/platform/request-headers";
import type { RenderedPage } from "./pack-page";

type Handler = (request: IncomingMessage, response: ServerResponse) => void;

/**
 * Asks `handle` for a page over a connection in memory. The request is made
 * here and carries nothing of any visitor's, so nothing personal can come back.
 */
export async function renderAnonymously(
  handle: Handler,
  path: string,
): Promise<RenderedPage> {
  const [near, far] = duplexPair();
  const server = createServer();

  server.emit("connection", far);
  far.on("close", () => near.push(null));

  try {
    const client = get({ path, createConnection: () => near });
    const [request, response] = (await once(
      server,
      "request",
    )) as Parameters<Handler>;

    handle(request, response);

    const nonce = String(request.headers[NONCE_HEADER]);
    const answer = once(client, "response") as Promise<[IncomingMessage]>;
    const html = await completePage(
      nonce,
      answer.then(([page]) => text(page)),
    );
    const [{ statusCode = 500, headers }] = await answer;

    return { status: statusCode, location: headers.location, html, nonce };
  } finally {
    near.destroy();
    far.destroy();
  }
}
