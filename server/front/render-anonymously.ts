import { once } from "node:events";
import {
  createServer,
  get,
  type IncomingMessage,
  type ServerResponse,
} from "node:http";
import { duplexPair } from "node:stream";
import { text } from "node:stream/consumers";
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
  let nonce = "";

  createServer((request, response) => {
    handle(request, response);
    nonce = String(request.headers[NONCE_HEADER]);
  }).emit("connection", far);

  far.on("close", () => near.push(null));

  try {
    const request = get({ path, createConnection: () => near });
    const [response] = (await once(request, "response")) as [IncomingMessage];

    return {
      status: response.statusCode ?? 500,
      location: response.headers.location,
      html: await text(response),
      nonce,
    };
  } finally {
    near.destroy();
    far.destroy();
  }
}
