import { useEffect, useEffectEvent, useState } from "react";

import { copyText } from "@/components/ui/copy-text";
import type { Example } from "@/sandbox/example";

import { createShareLink, isShareFragment } from "../share-link";
import { readDraft, writeDraft } from "./draft-storage";
import {
  type Notice,
  openDocument,
  type PlaygroundDocument,
} from "./open-document";

const NOT_SAVED: Notice = {
  text: "This browser would not store your draft. Use Share to keep a copy.",
  tone: "warning",
};

interface DocumentControls extends PlaygroundDocument {
  edit(example: Example): void;
  /** A change that drops work, and so is announced with a way back. */
  replace(example: Example, text: string): void;
  share(): Promise<void>;
  dismissNotice(): void;
}

/** The playground's files. `onReplace` hears when they become other files. */
export function useDocument(onReplace: () => void): DocumentControls {
  const [{ example, notice }, setDocument] = useState(openFromAddress);

  const followLink = useEffectEvent(() => {
    if (!isShareFragment(location.hash)) {
      return;
    }

    setDocument(openFromAddress());
    onReplace();
  });

  useEffect(() => {
    const listener = (): void => followLink();
    addEventListener("hashchange", listener);

    return () => removeEventListener("hashchange", listener);
  }, []);

  function save(next: Example, nextNotice: Notice | null): void {
    // A reload must find the draft, not the link that it grew from.
    if (location.hash) {
      history.replaceState(null, "", location.pathname);
    }

    const isSaved = writeDraft(next);
    const fallback = isSaved ? null : NOT_SAVED;

    setDocument({ example: next, notice: nextNotice ?? fallback });
  }

  function notify(next: Notice | null): void {
    setDocument((current) => ({ ...current, notice: next }));
  }

  return {
    example,
    notice,
    edit: (next) => save(next, notice?.isLasting ? notice : null),
    dismissNotice: () => notify(null),

    replace(next, text) {
      save(next, { text, restore: { label: "Undo", example } });
      onReplace();
    },

    async share() {
      const link = location.origin + createShareLink(example);
      history.replaceState(null, "", link);

      const text = (await copyText(link))
        ? "Link copied. It holds the code itself, and needs no account."
        : "Copy this link. It holds the code itself, and needs no account.";

      notify({ text, link });
    },
  };
}

function openFromAddress(): PlaygroundDocument {
  return openDocument(location.hash, readDraft());
}
