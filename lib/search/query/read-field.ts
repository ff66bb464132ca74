import type { Term } from "./plan";

/** One analysed field of a record, as scoring sees it. */
export interface Field {
  /** In written words. */
  length: number;
  listWords(): string[];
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
    length: written === "" ? 0 : countStarts(written, "") + 1,
    listWords: () => (written === "" ? [] : written.split(" ")),
    count,
    has: (term) => Math.min(1, count(term)),
  };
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
