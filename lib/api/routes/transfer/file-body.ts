import { Problem } from "@/lib/platform/errors";
import { readBody } from "../../read-body";

export const binarySchema = { type: "string", format: "binary" } as const;

/** For a route whose body is a file. Any media type but a form's will do. */
export const fileBody = {
  required: true,
  content: { "application/octet-stream": { schema: binarySchema } },
};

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

  yield* readBody(request, maxBytes, tooLarge);
}
