import type { Term } from "./plan";

const SPACE = 32;

/** One analysed field of a record, as scoring sees it. */
export interface Field {
  /** In written words. */
  length: number;
  listWords(): string[];
  includes(term: string): boolean;
  /** A longer word counts as half for a prefix. */
  count(term: Term): number;
  /** From 0 to 1. */
  has(term: Term): number;
}

/** Searches the text as it is: cutting every candidate into words takes longer. */
export function readField(analysed: string): Field {
  const padded = ` ${analysed} `;
  const [written = ""] = analysed.split(" |", 1);
  const counts = new Map<Term, number>();

  function count(term: Term): number {
    const found =
      counts.get(term) ??
      (countStarts(padded, `${term.text} `) ||
        (term.isPrefix ? countStarts(padded, term.text) / 2 : 0));

    counts.set(term, found);

    return found;
  }

  return {
    length: countWords(written),
    listWords: () => (written === "" ? [] : written.split(" ")),
    includes: (term) => padded.includes(` ${term} `),
    count,
    has: (term) => Math.min(1, count(term)),
  };
}

function countWords(written: string): number {
  let words = written === "" ? 0 : 1;

  for (let at = 0; at < written.length; at++) {
    words += written.charCodeAt(at) === SPACE ? 1 : 0;
  }

  return words;
}

/** How often `start` follows a space. */
function countStarts(text: string, start: string): number {
  const sought = ` ${start}`;
  let found = 0;

  for (let at = text.indexOf(sought); at >= 0; found++) {
    at = text.indexOf(sought, at + 1);
  }

  return found;
}
