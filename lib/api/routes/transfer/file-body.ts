import { Problem } from "@/lib/platform/errors";

export const binarySchema = { type: "string", format: "binary" } as const;

/** For a route whose body is a file. Any media type but a form's will do. */
export const fileBody = {
  required: true,
  content: { "application/octet-stream": { schema: binarySchema } },
};

/** The body in chunks; throws `tooLarge` once it is known to pass `maxBytes`. */
export async function* readFileBody(
  request: Request,
  maxBytes: number,
  tooLarge: () => Problem,
): AsyncGenerator<Uint8Array> {
  if (/^multipart\//i.test(request.headers.get("content-type") ?? "")) {
    throw new Problem(
      415,
      "unsupported_media_type",
      "Send the file itself as the body, and not a form.",
    );
  }

  if (Number(request.headers.get("content-length")) > maxBytes) {
    throw tooLarge();
  }

  // Cancelling the body, as iterating it would, closes the socket unanswered.
  const reader = request.body?.getReader();
  let size = 0;

  while (reader) {
    const { done, value } = await reader.read().catch(explainBreak);

    if (done) {
      return;
    }

    size += value.length;

    if (size > maxBytes) {
      throw tooLarge();
    }

    yield value;
  }
}

function explainBreak(): never {
  throw new Problem(400, "incomplete_body", "The file did not arrive whole.");
}
