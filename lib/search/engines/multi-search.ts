import http from "node:http";
import https from "node:https";
import { urlToHttpOptions } from "node:url";
import type { MultiSearchQuery } from "meilisearch";
import { perProcess } from "@/lib/platform/runtime";
import { findTimeout, meiliSettings } from "./meili-client";

// Meilisearch closes a connection that has been idle for 5 s.
const IDLE_MS = 4000;

// Meilisearch refuses to search a named attribute until some record has had it.
const EMPTY_INDEX = "invalid_search_attributes_to_search_on";

// A wrong query, one too large, or a full queue.
const OF_ONE_REQUEST = [400, 413, 429, 503];

/** This request failed, but the server is well. */
export class SearchRefused extends Error {}

const connections = perProcess(
  "search connections",
  () => {
    const { url: base, key } = meiliSettings();
    const url = new URL("multi-search", base.replace(/\/*$/, "/"));
    const { Agent, request } = url.protocol === "https:" ? https : http;
    const agent = new Agent({ keepAlive: true, timeout: IDLE_MS });

    const headers = {
      "content-type": "application/json",
      ...(key && { authorization: `Bearer ${key}` }),
    };

    return {
      request,
      options: { ...urlToHttpOptions(url), method: "POST", agent, headers },
    };
  },
  ({ options }) => options.agent.destroy(),
);

/**
 * Meilisearch's answer to each query; null while the index is empty. The
 * official client goes through `fetch`, which takes longer than most searches.
 */
export async function multiSearch<Answer>(
  queries: MultiSearchQuery[],
): Promise<Answer[] | null> {
  const { status, body } = await post(JSON.stringify({ queries }));
  const { results, code, message } = JSON.parse(body) as {
    results?: Answer[];
    code?: string;
    message?: string;
  };

  if (!results && code !== EMPTY_INDEX) {
    const Failure = OF_ONE_REQUEST.includes(status) ? SearchRefused : Error;

    throw new Failure(`Meilisearch answered ${status}: ${message}`);
  }

  return results ?? null;
}

function post(json: string): Promise<{ status: number; body: string }> {
  const { options, request } = connections();
  const timeoutMs = findTimeout("read");

  return new Promise((resolve, reject) => {
    const sent = request(options, (response) => {
      const chunks: Buffer[] = [];

      response.on("data", (chunk: Buffer) => chunks.push(chunk));
      response.on("error", reject);
      response.on("end", () =>
        resolve({
          status: response.statusCode ?? 0,
          body: Buffer.concat(chunks).toString(),
        }),
      );
    });

    const deadline = setTimeout(
      () => sent.destroy(new Error(`No answer came in ${timeoutMs} ms.`)),
      timeoutMs,
    );

    sent.on("close", () => clearTimeout(deadline));

    // The other end may close a kept connection just as it is used.
    sent.on("error", (error: NodeJS.ErrnoException) =>
      sent.reusedSocket && error.code === "ECONNRESET"
        ? resolve(post(json))
        : reject(error),
    );

    sent.end(json);
  });
}
