import { STATUS_CODES } from "node:http";
import { HTTPException } from "hono/http-exception";
import { databaseAway, isDatabaseAway } from "@/lib/platform/db-errors";
import { isProblem, Problem } from "@/lib/platform/errors";
import { log } from "@/lib/platform/runtime";

/** Answers any thrown error with an RFC 9457 problem document. */
export function respondWithProblem(
  error: unknown,
  requestId?: string,
): Response {
  const { status, code, message, details } = toProblem(error, requestId);
  const headers = new Headers({
    "content-type": "application/problem+json",
    "cache-control": "no-store",
  });

  if (status === 401) {
    headers.set("www-authenticate", "Bearer");
  }

  if (typeof details.retryAfter === "number") {
    headers.set("retry-after", String(details.retryAfter));
  }

  const body = {
    ...details,
    type: "about:blank",
    title: STATUS_CODES[status],
    status,
    code,
    detail: message,
  };

  return new Response(JSON.stringify(body), { status, headers });
}

function toProblem(error: unknown, requestId?: string): Problem {
  if (isProblem(error)) {
    return error;
  }

  if (error instanceof HTTPException && error.status === 415) {
    return new Problem(
      415,
      "unsupported_media_type",
      "Send the body as JSON, with Content-Type: application/json.",
    );
  }

  if (error instanceof HTTPException && error.status === 400) {
    return new Problem(400, "invalid_json", `${error.message}.`);
  }

  if (isDatabaseAway(error)) {
    return databaseAway();
  }

  log().error({ err: error, requestId }, "An API request failed");

  return new Problem(
    500,
    "internal_error",
    "Something went wrong in the wiki. The cause is in its log.",
    { requestId },
  );
}
