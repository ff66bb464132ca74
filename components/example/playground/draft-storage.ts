import type { Example } from "@/sandbox/example";

import { parseExample } from "../share-link";

const KEY = "greenbar:playground";

export function readDraft(): Example | null {
  try {
    return parseExample(localStorage.getItem(KEY) ?? "");
  } catch {
    return null;
  }
}

/** False where the browser's storage is full or switched off. */
export function writeDraft(example: Example): boolean {
  try {
    localStorage.setItem(KEY, JSON.stringify(example));
    return true;
  } catch {
    return false;
  }
}
