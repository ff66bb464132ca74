import { once } from "node:events";
import type { ServerResponse } from "node:http";
import { listen } from "@/server/listen";

test("a request that comes early waits until the wiki is ready", async () => {
  const listener = await listen("127.0.0.1", 0);
  const answer = fetch(listener.url);

  await once(listener.server, "request");
  listener.serve((_, response) => response.end("ready"));

  expect(await (await answer).text()).toBe("ready");
  await listener.close();
});

test("a question about readiness does not wait for the start", async () => {
  const listener = await listen("127.0.0.1", 0);
  const answer = await fetch(`${listener.url}/api/v1/ready`);

  expect(answer.headers.get("content-type")).toBe("application/problem+json");
  expect(await answer.json()).toMatchObject({ status: 503, code: "starting" });
  await listener.close();
});

test("a waiting request gets a 503 if the start is given up", async () => {
  const listener = await listen("127.0.0.1", 0);
  const answer = fetch(listener.url);

  await once(listener.server, "request");
  await listener.close();

  expect((await answer).status).toBe(503);
});

test("closing takes no new request, and lets one under way finish", async () => {
  const listener = await listen("127.0.0.1", 0);
  const arrived = new Promise<ServerResponse>((resolve) =>
    listener.serve((_, response) => resolve(response)),
  );
  const answer = fetch(listener.url);
  const response = await arrived;
  const closed = listener.close();

  await expect(fetch(listener.url)).rejects.toThrow("fetch failed");
  response.end("saved");

  expect(await (await answer).text()).toBe("saved");
  await closed;
});
