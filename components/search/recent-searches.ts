import { useMemo, useSyncExternalStore } from "react";

const KEY = "greenbar.recent-searches";
const KEPT = 8;

const listeners = new Set<() => void>();

// Storage may be full or forbidden, and then there are no recent searches.
function readStored(): string {
  try {
    return localStorage.getItem(KEY) ?? "[]";
  } catch {
    return "[]";
  }
}

function parse(stored: string): string[] {
  try {
    return (JSON.parse(stored) as unknown[]).filter(
      (item) => typeof item === "string",
    );
  } catch {
    return [];
  }
}

function store(searches: string[]): void {
  try {
    localStorage.setItem(KEY, JSON.stringify(searches.slice(0, KEPT)));
  } catch {
    return;
  }

  listeners.forEach((listener) => listener());
}

function listOthers(text: string): string[] {
  return parse(readStored()).filter(
    (other) => other.toLowerCase() !== text.toLowerCase(),
  );
}

export function rememberSearch(query: string): void {
  const text = query.trim();

  if (text) {
    store([text, ...listOthers(text)]);
  }
}

export function forgetSearch(text: string): void {
  store(listOthers(text));
}

export function forgetAllSearches(): void {
  store([]);
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  window.addEventListener("storage", listener);

  return () => {
    listeners.delete(listener);
    window.removeEventListener("storage", listener);
  };
}

/** The newest first. They never leave the browser. */
export function useRecentSearches(): string[] {
  const stored = useSyncExternalStore(subscribe, readStored, () => "[]");

  return useMemo(() => parse(stored), [stored]);
}
