import { toStorableText } from "./storable-text";

/** Undoes percent-escapes. A part with a broken one stays as it is written. */
export function decodeUrlPart(part: string): string {
  try {
    return toStorableText(decodeURIComponent(part));
  } catch {
    return part;
  }
}
