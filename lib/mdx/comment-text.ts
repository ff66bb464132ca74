import { decodeEntities } from "./syntax/scanning";
import { BLOCK_ELEMENTS } from "./vocabulary";

// The serialiser escapes "<" in text, and quotes every attribute.
const TAG = /<\/?(\w+)(?:[^">]|"[^"]*")*>/g;

/** What a rendered comment says, without its markup. */
export function toCommentText(html: string): string {
  const text = html.replace(TAG, (_tag, name: string) =>
    BLOCK_ELEMENTS.has(name) || name === "br" ? " " : "",
  );

  return decodeEntities(text).replace(/\s+/g, " ").trim();
}
