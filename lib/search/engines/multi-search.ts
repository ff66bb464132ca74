import { once } from "node:events";
import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import type { MultiSearchQuery } from "meilisearch";
import { perProcess } from "@/lib/platform/runtime";
import { findTimeout, meiliSettings } from "./meili-client";
import { EngineFailure } from "./types";

// Meilisearch closes a connection that has been idle for 5 s.
const IDLE_MS = 4000;

// Meilisearch refuses to search a named attribute until some record has had it.
const EMPTY_INDEX = "invalid_search_attributes_to_search_on";

// A refused query, one too large, or a full queue: the server itself is well.
const OF_ONE_REQUEST = [400, 413, 429, 503];

const connections = perProcess(
  "search connections",
  () => {
    const base = meiliSettings().url.replace(/\/*$/, "/");
    const url = new URL("multi-search", base);
    const { Agent, request } = url.protocol === "https:" ? https : http;
    const agent = new Agent({ keepAlive: true, timeout: IDLE_MS });

    return { url, agent, request };
  },
  ({ agent }) => agent.destroy(),
);

/**
 * Meilisearch's answer to each query; null while the index is empty. The
 * official client goes through `fetch`, which takes longer than most searches.
 */
export async function multiSearch<Answer>(
  queries: MultiSearchQuery[],
): Promise<Answer[] | null> {
  const response = await post(JSON.stringify({ queries }));
  const status = response.statusCode ?? 0;
  const chunks = (await response.toArray()) as Buffer[];
  const { results, code, message } = JSON.parse(
    Buffer.concat(chunks).toString(),
  ) as { results?: Answer[]; code?: string; message?: string };

  if (!results && code !== EMPTY_INDEX) {
    const Failure = OF_ONE_REQUEST.includes(status) ? EngineFailure : Error;

    throw new Failure(`Meilisearch answered ${status}: ${message}`);
  }

  return results ?? null;
}

async function post(body: string): Promise<IncomingMessage> {
  const { url, agent, request } = connections();
  const { key } = meiliSettings();

  const sent = request(url, {
    method: "POST",
    agent,
    signal: AbortSignal.timeout(findTimeout("read")),
    headers: {
      "content-type": "application/json",
      ...(key && { authorization: `Bearer ${key}` }),
    },
  }).end(body);

  // A later failure reaches whoever reads the response.
  sent.on("error", () => {});

  try {
    return ((await once(sent, "response")) as [IncomingMessage])[0];
  } catch (error) {
    // The other end may close a kept connection just as it is used.
    const isReset = (error as NodeJS.ErrnoException).code === "ECONNRESET";

    if (sent.reusedSocket && isReset) {
      return post(body);
    }

    throw error;
  }
}
