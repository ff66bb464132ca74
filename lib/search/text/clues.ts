import type { Thesaurus } from "./thesaurus";

// Stemming changes at most the last two letters of what it leaves of a word.
const CHANGED_LETTERS = 2;

// It may fold to any letter.
const FOREIGN = String.raw`[^\0-\x7f]`;
const SIGN = String.raw`[=!<>&|?+]|\.\.`;

/**
 * A pattern that is found in every way of writing the terms, and in little
 * else. Cutting text into words is slow, so it is done only around these clues.
 */
export function compileClues(terms: string[], thesaurus: Thesaurus): RegExp {
  const synonyms = [...thesaurus.values()]
    .flat()
    .filter(({ term }) => terms.includes(term))
    .flatMap(({ stems }) => stems);

  return new RegExp(
    [FOREIGN, ...[...terms, ...synonyms].map(toClue)].join("|"),
    "gi",
  );
}

function toClue(term: string): string {
  if (term.startsWith("0sign")) {
    return SIGN;
  }

  const letters = [...term.replace(/^0flag(?=.)/, "")];
  const sure = Math.max(2, letters.length - CHANGED_LETTERS);

  // `sinon.stub` is indexed as sinonstub. Terms hold nothing to escape.
  return letters.slice(0, sure).join("[._-]?");
}

/** The runs of neighbouring words that have a clue each, as start and end. */
export function findStretches(text: string, clues: RegExp): [number, number][] {
  const stretches: [number, number][] = [];

  for (const { index } of text.matchAll(clues)) {
    const last = stretches.at(-1);

    if (last && index < last[1]) {
      continue;
    }

    const start = text.lastIndexOf(" ", index) + 1;
    const space = text.indexOf(" ", index);
    const end = space < 0 ? text.length : space;

    if (last && !/[a-z0-9]/i.test(text.slice(last[1], start))) {
      last[1] = end;
    } else {
      stretches.push([start, end]);
    }
  }

  return stretches;
}
