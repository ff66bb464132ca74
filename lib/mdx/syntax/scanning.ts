import MarkdownIt from "markdown-it";

export const { normalizeReference, unescapeAll } = new MarkdownIt("zero").utils;

/** Matches a sticky pattern at one position. */
export function matchAt(
  pattern: RegExp,
  text: string,
  position: number,
): RegExpExecArray | null {
  pattern.lastIndex = position;

  return pattern.exec(text);
}

export function decodeEntities(text: string): string {
  return text.replace(/&#?\w{1,32};/g, unescapeAll);
}

export type Find = (needle: string, from: number) => number;

/**
 * `indexOf` that remembers its last answer, so that many openers which look
 * for the same distant end read the text once between them.
 */
export function createFinder(text: string): Find {
  const answers = new Map<string, { from: number; at: number }>();

  return (needle, from) => {
    const last = answers.get(needle);

    if (last && last.from <= from && (last.at < 0 || last.at >= from)) {
      return last.at;
    }

    const at = text.indexOf(needle, from);

    answers.set(needle, { from, at });

    return at;
  };
}

/** The end of an HTML or MDX comment that starts at `start`, or null. */
export function scanComment(
  text: string,
  start: number,
  find: Find,
): number | null {
  if (text.startsWith("<!--", start)) {
    const end = find("-->", start + 2);

    return end < 0 ? null : end + 3;
  }

  const opener = matchAt(/\{\s{0,20}\/\*/y, text, start);
  const end = opener ? find("*/", start + opener[0].length) : -1;
  const closer = end < 0 ? null : matchAt(/\*\/\s{0,20}\}/y, text, end);

  return closer && end + closer[0].length;
}
