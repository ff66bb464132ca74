import { useState } from "react";

export interface CommentDraft {
  source: string;
  /** A heading's id. */
  section?: string;
}

interface KeptDraft {
  draft: CommentDraft;
  wasRestored: boolean;
  /** False where the browser's storage is full or switched off. */
  isKept: boolean;
  change(part: Partial<CommentDraft>): void;
  /** Removes it from storage, and leaves it in the form. */
  forget(): void;
  /** Empties the form. */
  reset(): void;
}

/** Names one person's form: for a new thread, a reply, or an edit. */
export function nameDraft(
  userId: string | undefined,
  form: "thread" | "reply" | "edit",
  subjectId: string,
): string {
  return `greenbar:comment:${userId}:${form}:${subjectId}`;
}

export function hasDraft(key: string): boolean {
  return read(key) !== null;
}

/** A form's fields, kept in this browser while the text is not `original`. */
export function useCommentDraft(key: string, original: string): KeptDraft {
  const [restored] = useState(() => read(key));
  const [draft, setDraft] = useState(restored ?? { source: original });
  const [isKept, setKept] = useState(true);

  function change(part: Partial<CommentDraft>): void {
    const next = { ...draft, ...part };

    setDraft(next);
    setKept(write(key, next.source === original ? null : next));
  }

  return {
    draft,
    wasRestored: restored !== null,
    isKept,
    change,
    forget: () => void write(key, null),
    reset: () => change({ source: original, section: undefined }),
  };
}

function read(key: string): CommentDraft | null {
  try {
    return JSON.parse(localStorage.getItem(key) ?? "") as CommentDraft;
  } catch {
    return null;
  }
}

function write(key: string, draft: CommentDraft | null): boolean {
  try {
    if (draft) {
      localStorage.setItem(key, JSON.stringify(draft));
    } else {
      localStorage.removeItem(key);
    }

    return true;
  } catch {
    return false;
  }
}
