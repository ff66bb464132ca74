import { diffLines } from "diff";
import * as Y from "yjs";

// What a draft's Yjs document holds. Browser and server both use this module,
// and stored drafts depend on the names of the three shared types.

const DIFF_LIMIT_MS = 500;

export function sourceOf(doc: Y.Doc): Y.Text {
  return doc.getText("source");
}

/** Beside the text: a new article's address or only its folder, and the summary. */
export type FieldName = "slug" | "folder" | "summary";

export function readField(doc: Y.Doc, name: FieldName): string | null {
  const value = doc.getMap("fields").get(name);

  return typeof value === "string" ? value : null;
}

export function writeField(doc: Y.Doc, name: FieldName, value: string): void {
  doc.getMap("fields").set(name, value);
}

/**
 * The newest revision whose changes the text contains. It lives in the document
 * so that nobody can have the number without those changes.
 */
export function readBaseRevision(doc: Y.Doc): number {
  return doc
    .getArray<number>("bases")
    .toArray()
    .filter(Number.isSafeInteger)
    .reduce((newest, revision) => Math.max(newest, revision), 0);
}

export function forgetBases(doc: Y.Doc): void {
  const bases = doc.getArray("bases");

  bases.delete(0, bases.length);
}

/** Makes `source`, which contains the changes up to `revision`, the text. */
export function rebase(doc: Y.Doc, source: string, revision: number): void {
  doc.transact(() => {
    replaceSource(doc, source);
    doc.getArray("bases").push([revision]);
  });
}

export function openDocument(...states: Uint8Array[]): Y.Doc {
  const doc = new Y.Doc();

  states.forEach((state) => Y.applyUpdate(doc, state));

  return doc;
}

/** CodeMirror counts a line ending as one character, so a draft must too. */
export function toDraftText(source: string): string {
  return source.replace(/\r\n?/g, "\n");
}

/** Touches only what differs, so that others' typing and cursors survive. */
export function replaceSource(doc: Y.Doc, source: string): void {
  const text = sourceOf(doc);
  const changes = findChanges(text.toString(), toDraftText(source));

  doc.transact(() => {
    for (const { from, to, insert } of changes.reverse()) {
      text.delete(from, to - from);
      text.insert(from, insert);
    }
  });
}

interface Change {
  from: number;
  to: number;
  insert: string;
}

function findChanges(before: string, after: string): Change[] {
  const parts = diffLines(before, after, { timeout: DIFF_LIMIT_MS });

  if (!parts) {
    return [narrow(before, { from: 0, to: before.length, insert: after })];
  }

  const changes: Change[] = [];
  let at = 0;

  for (const { added, removed, value } of parts) {
    const end = added ? at : at + value.length;
    const last = changes.at(-1);

    if (added && last?.to === at) {
      last.insert += value;
    } else if (added || removed) {
      changes.push({ from: at, to: end, insert: added ? value : "" });
    }

    at = end;
  }

  return changes.map((change) => narrow(before, change));
}

/** Drops the common start and end by code point: Yjs spoils a split emoji. */
function narrow(text: string, { from, to, insert }: Change): Change {
  const old = [...text.slice(from, to)];
  const next = [...insert];
  const shortest = Math.min(old.length, next.length);

  let start = 0;
  while (start < shortest && old[start] === next[start]) {
    start++;
  }

  let end = 0;
  while (end < shortest - start && old.at(-1 - end) === next.at(-1 - end)) {
    end++;
  }

  return {
    from: from + old.slice(0, start).join("").length,
    to: to - old.slice(old.length - end).join("").length,
    insert: next.slice(start, next.length - end).join(""),
  };
}
