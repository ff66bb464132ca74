import type { Example } from "@/sandbox/example";

import { isShareFragment, readShareFragment } from "../share-link";
import { FIRST_TEMPLATE } from "./templates";

export interface Notice {
  text: string;
  tone?: "warning";
  /** The way back from whatever replaced the user's work. */
  restore?: { label: string; example: Example };
  link?: string;
  /** Outlives edits, where most notices go with the next one. */
  isLasting?: boolean;
}

export interface PlaygroundDocument {
  example: Example;
  notice: Notice | null;
}

/** What the playground opens with: a link's code, the draft, or a template. */
export function openDocument(
  fragment: string,
  draft: Example | null,
): PlaygroundDocument {
  const own = draft ?? FIRST_TEMPLATE;
  if (!isShareFragment(fragment)) {
    return { example: own, notice: null };
  }

  const shared = readShareFragment(fragment);

  if (!shared) {
    const text =
      "This link is damaged or holds more than 2 MB. It may have been cut short when it was sent.";

    return { example: own, notice: { text, tone: "warning" } };
  }

  const text = "This code came from a link. Nothing runs until you start it.";

  if (!draft || JSON.stringify(draft) === JSON.stringify(shared)) {
    return { example: shared, notice: { text } };
  }

  return {
    example: shared,
    notice: {
      text: `${text} Editing it replaces your draft.`,
      restore: { label: "Back to my draft", example: draft },
      isLasting: true,
    },
  };
}
