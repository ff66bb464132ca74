/** What the line that opens a fence says: `js title="a.js" {1,3-4} run`. */
export interface FenceInfo {
  /** In lower case; empty without one. */
  language: string;
  title: string;
  /** Whether to highlight a line, counted from one. */
  isMarked: (line: number) => boolean;
  /** Words such as `run` and `fails`. */
  flags: Set<string>;
}

const PART =
  /([\w-]+)(?:=(?:"([^"]*)"|'([^']*)'|(\{[^{}]*\}|\S*)))?|\{([\d\s,-]+)\}|\[([^[\]]+)\]|"[^"]*"/g;

export function readFenceInfo(info: string): FenceInfo {
  const head = /^[^\s{[:,="]*(?=[\s{[:,]|$)/.exec(info)?.[0] ?? "";
  const flags = new Set<string>();
  let title = "";
  let ranges = "";

  for (const match of info.slice(head.length, 2000).matchAll(PART)) {
    const [, key, double, single, bare, lines, bracketed] = match;
    const value = double ?? single ?? bare ?? "";

    if (key === "title" || key === "filename") {
      title = value;
    } else if (key === "mark" || key === "highlight") {
      ranges += `,${value}`;
    } else if (key && !/^\{?false\}?$/.test(value)) {
      flags.add(key);
    } else if (lines) {
      ranges += `,${lines}`;
    } else if (bracketed) {
      title ||= bracketed;
    }
  }

  const marked = Array.from(
    ranges.matchAll(/(\d+)(?: ?- ?(\d+))?/g),
    ([, first, last = first]): [number, number] => [
      Number(first),
      Number(last),
    ],
  );

  return {
    language: head.toLowerCase(),
    title: title.trim(),
    isMarked: (line) =>
      marked.some(([first, last]) => first <= line && line <= last),
    flags,
  };
}
