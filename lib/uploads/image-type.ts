import { fileTypeFromBuffer } from "file-type";
import { Problem } from "@/lib/platform/errors";

/** The types that every current browser shows, with their extensions. */
export const EXTENSIONS: Record<string, string> = {
  "image/png": "png",
  "image/apng": "png",
  "image/jpeg": "jpg",
  "image/gif": "gif",
  "image/webp": "webp",
  "image/avif": "avif",
  "image/svg+xml": "svg",
};

// What XML allows before the root element.
const PROLOGUE =
  /^(?:\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>)/is;

/** Tells an image's type from its bytes alone; throws a 415 for anything else. */
export async function detectImageType(
  bytes: Buffer,
): Promise<{ type: string; extension: string }> {
  const type = isSvg(bytes)
    ? "image/svg+xml"
    : (await fileTypeFromBuffer(bytes).catch(() => undefined))?.mime;
  const extension = type && EXTENSIONS[type];

  if (!type || !extension) {
    throw new Problem(
      415,
      "unsupported_image",
      `The file is ${bytes.length === 0 ? "empty" : "not a PNG, JPEG, GIF, WebP, AVIF or SVG image"}.`,
    );
  }

  return { type, extension };
}

function isSvg(bytes: Buffer): boolean {
  let text = bytes.toString("utf8", 0, 16_384);

  while (PROLOGUE.test(text)) {
    text = text.replace(PROLOGUE, "");
  }

  return /^<svg[\s/>]/.test(text);
}
