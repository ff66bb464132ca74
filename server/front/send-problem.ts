import type { ServerResponse } from "node:http";
import { respondWithProblem } from "@/lib/api/problem-response";
import type { Problem } from "@/lib/platform/errors";

/** Refuses a request before Next sees it: in the API's format there, else as text. */
export function sendProblem(response: ServerResponse, problem: Problem): void {
  if (!response.req.url?.startsWith("/api/")) {
    response
      .writeHead(problem.status, {
        "content-type": "text/plain; charset=utf-8",
      })
      .end(`${problem.message}\n`);

    return;
  }

  const answer = respondWithProblem(problem);

  response.writeHead(answer.status, Object.fromEntries(answer.headers));
  void answer.text().then((body) => response.end(body));
}
