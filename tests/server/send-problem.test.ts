import request from "supertest";
import { Problem } from "@/lib/platform/errors";
import { sendProblem } from "@/server/front/send-problem";

const problem = new Problem(503, "busy", "Try <b>later</b>.", {
  retryAfter: 5,
});

const ask = (path: string, accept: string) =>
  request((_, response) => sendProblem(response, problem))
    .get(path)
    .set("accept", accept)
    .expect(503)
    .expect("retry-after", "5");

test("a browser is refused with a page, in which the cause stays text", async () => {
  const { type, text } = await ask("/wiki/a", "text/html,*/*");

  expect(type).toBe("text/html");
  expect(text).toContain("Try &lt;b&gt;later&lt;/b&gt;.");
});

test("another client gets a line of text", async () => {
  const { type, text } = await ask("/wiki/a", "*/*");

  expect(type).toBe("text/plain");
  expect(text).toBe("Try <b>later</b>.\n");
});

test("the API refuses in its own format, whoever asks", async () => {
  const { type, body } = await ask("/api/v1/articles", "text/html");

  expect(type).toBe("application/problem+json");
  expect(body).toMatchObject({ code: "busy", detail: "Try <b>later</b>." });
});
