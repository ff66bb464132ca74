import { Problem, type ProblemStatus } from "@/lib/platform/errors";

type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

/** The shape that a value has after a trip through JSON. */
export type Json<T> = T extends Date
  ? string
  : T extends object
    ? { [Key in keyof T]: Json<T[Key]> }
    : T;

/**
 * Calls the REST API; `path` omits /api/v1. A file is sent as it is, any other
 * body as JSON. Refusals and lost connections are thrown as a `Problem`.
 */
export async function callApi<Answer = void>(
  method: Method,
  path: string,
  body?: unknown,
  signal?: AbortSignal,
): Promise<Json<Answer>> {
  const response = await fetch(`/api/v1${path}`, {
    method,
    signal,
    ...encodeBody(body),
  }).catch((error: unknown) => {
    throw signal?.aborted ? error : unreachable();
  });

  if (response.ok) {
    return response.status === 204
      ? (undefined as Json<Answer>)
      : ((await response.json()) as Json<Answer>);
  }

  // A proxy's own error page is no problem document.
  const { code, detail, ...details } = (await response
    .json()
    .catch(() => ({}))) as { code?: string; detail?: string };

  throw code && detail
    ? new Problem(response.status as ProblemStatus, code, detail, details)
    : unreachable();
}

function encodeBody(body: unknown): RequestInit {
  if (body === undefined || body instanceof Blob) {
    return { body };
  }

  return {
    body: JSON.stringify(body),
    headers: { "content-type": "application/json" },
  };
}

function unreachable(): Problem {
  return new Problem(
    503,
    "unreachable",
    "The wiki cannot be reached. Check your connection and try again.",
  );
}
