import { sha256 } from "@/lib/platform/hash";
import { findWords, stemOf, toMarker } from "./words";

/** Synonyms by their first stem. All of one group share a `term`. */
export type Thesaurus = Map<string, { stems: string[]; term: string }[]>;

export interface SynonymMatch {
  start: number;
  length: number;
  term: string;
}

export function buildThesaurus(groups: string[][]): Thesaurus {
  const thesaurus: Thesaurus = new Map();

  for (const group of groups) {
    const members = group.map((member) => findWords(member).map(stemOf));
    const term = toMarker("same", sha256(members.join("|")).slice(0, 12));

    for (const stems of members) {
      const first = stems[0] ?? "";

      thesaurus.set(first, [...(thesaurus.get(first) ?? []), { stems, term }]);
    }
  }

  return thesaurus;
}

export function findSynonyms(
  words: string[],
  thesaurus: Thesaurus,
): SynonymMatch[] {
  const written = words.map(stemOf);

  return written.flatMap((first, start) =>
    (thesaurus.get(first) ?? [])
      .filter(({ stems }) =>
        stems.every((stem, place) => written[start + place] === stem),
      )
      .map(({ stems, term }) => ({ start, length: stems.length, term })),
  );
}
