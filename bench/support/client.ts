import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { get, type IncomingMessage } from "node:http";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import type { BenchWiki } from "./new-wiki";

export type Api = <Answer>(
  method: string,
  path: string,
  body?: unknown,
) => Promise<Answer>;

/** The REST API as a new admin. */
export function connectAsAdmin(wiki: BenchWiki): Api {
  const email = "admin@example.com";
  const flags = ["--name", "Admin", "--role", "admin", "--password-stdin"];

  wiki.greenbar(["user", "add", email, ...flags], randomUUID());

  const authorization = `Bearer ${wiki.greenbar(["token", "create", email])}`;

  return async <Answer>(method: string, path: string, body?: unknown) => {
    const response = await fetch(`${wiki.url}/api/v1${path}`, {
      method,
      headers: { authorization, "content-type": "application/json" },
      body: JSON.stringify(body),
    });

    if (!response.ok) {
      throw new Error(`${method} ${path}: ${await response.text()}`);
    }

    return (await response.json()) as Answer;
  };
}

export async function waitForIndex(api: Api): Promise<void> {
  type Health = { search: string; pendingJobs: { index: number } };

  for (let second = 0; second < 1800; second++) {
    const { search, pendingJobs } = await api<Health>("GET", "/health");

    if (search === "meilisearch" && pendingJobs.index === 0) {
      return;
    }

    await sleep(1000);
  }

  throw new Error("The search index did not catch up.");
}

/** A body as it travels, still compressed. */
export async function download(
  url: string,
  encoding: "br" | "gzip",
): Promise<Buffer> {
  const request = get(url, { headers: { "accept-encoding": encoding } });
  const [response] = (await once(request, "response")) as [IncomingMessage];

  if (response.statusCode !== 200) {
    throw new Error(`${url} answered ${response.statusCode}.`);
  }

  return buffer(response);
}
