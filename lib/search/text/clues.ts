import type { Thesaurus } from "./thesaurus";
import { STEMMED_LETTERS, toMarker } from "./words";

// It may fold to any letter.
const FOREIGN = String.raw`[^\0-\x7f]`;
const SIGN = String.raw`[=!<>&|?+]|\.\.`;
const FLAG = new RegExp(`^${toMarker("flag", "")}(?=.)`);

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
  if (term.startsWith(toMarker("sign", ""))) {
    return SIGN;
  }

  const letters = [...term.replace(FLAG, "")];
  const sure = Math.max(2, letters.length - STEMMED_LETTERS);

  // `sinon.stub` is indexed as sinonstub. Terms hold nothing to escape.
  return letters.slice(0, sure).join("[._-]?");
}

/** The runs of neighbouring words that have a clue each, as start and end. */
export function findStretches(text: string, clues: RegExp): [number, number][] {
  const stretches: [number, number][] = [];

  clues.lastIndex = 0;

  for (let clue; (clue = clues.exec(text));) {
    const { index } = clue;
    const last = stretches.at(-1);
    const start = text.lastIndexOf(" ", index) + 1;
    const space = text.indexOf(" ", index);
    const end = space < 0 ? text.length : space;

    if (last && !/[a-z0-9]/i.test(text.slice(last[1], start))) {
      last[1] = end;
    } else {
      stretches.push([start, end]);
    }

    clues.lastIndex = Math.max(clues.lastIndex, end);
  }

  return stretches;
}
