import type { ServerResponse } from "node:http";
import { toProblemDocument } from "@/lib/api/problem-response";
import type { Problem } from "@/lib/platform/errors";

/** Refuses a request before Next sees it: in the API's format there, else as text. */
export function sendProblem(response: ServerResponse, problem: Problem): void {
  const { status, headers, body } = toProblemDocument(problem);

  if (response.req.url?.startsWith("/api/")) {
    response.writeHead(status, headers).end(body);
  } else {
    response
      .writeHead(status, {
        ...headers,
        "content-type": "text/plain; charset=utf-8",
      })
      .end(`${problem.message}\n`);
  }
}
