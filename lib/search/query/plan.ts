import type { TermQuery } from "../engines/types";
import { isFiller, isSentence, isVague } from "../text/filler";
import { createMarking, type Marking } from "../text/highlight";
import { findSynonyms, type Thesaurus } from "../text/thesaurus";
import { joinWords, stemOf, type Name } from "../text/words";
import type { SearchContext } from "./context";
import { isKnown, listRuns, readWords, type Reading } from "./read-words";

// Meilisearch ignores the words of a query after the tenth.
const MAX_REQUIRED = 9;

export interface Term {
  text: string;
  isPrefix: boolean;
  /** Greater for rarer terms; 0 for one that no article has. */
  weight: number;
}

/** What to look for, and how to judge what is found. */
export interface Plan extends Reading {
  /** A match has all of these. The rarest come first. */
  required: Term[];
  /** These only improve a match. */
  optional: Term[];
  /** Names that the query may be spelling, by how much of it each covers. */
  spelled: Map<string, number>;
  isSentence: boolean;
}

type Draft = Omit<Term, "weight"> & { isOptional?: boolean };

export async function planQuery(
  query: string,
  { thesaurus, articles }: SearchContext,
): Promise<Plan> {
  const reading = await readWords(query, thesaurus);
  const { names, phrases, frequencies } = reading;
  const words = names.flatMap((name) => name.words.map((word) => word.text));

  const synonyms = findSynonyms(words, thesaurus).filter(({ term }) =>
    frequencies.has(term),
  );
  const replaced = new Set(
    synonyms.flatMap(({ start, length }) => words.slice(start, start + length)),
  );

  const drafts = [
    ...names.flatMap((name) => draftName(name, reading, replaced)),
    ...synonyms.map(({ term }) => exactly(term)),
    ...phrases.flat().map((word) => exactly(stemOf(word))),
  ];

  function weigh({ text, isPrefix }: Draft): Term {
    const found = frequencies.get(isPrefix ? `${text}*` : text) ?? 0;
    const rarity = Math.log(1 + (Math.max(0, articles - found) + 1) / found);
    const share = isSentence(words) && isVague(text) ? 0.3 : 1;

    return { text, isPrefix, weight: found > 0 ? share * (0.3 + rarity) : 0 };
  }

  // A query of nothing but filler, such as "should", means those very words.
  const needed = drafts.filter((draft) => !draft.isOptional);
  const terms = dropRepeats(needed.length > 0 ? needed : drafts).map(weigh);
  const required = terms
    .sort((a, b) => (b.weight || 99) - (a.weight || 99))
    .slice(0, MAX_REQUIRED);

  return {
    ...reading,
    required,
    optional: dropRepeats(drafts)
      .filter(({ text }) => !required.some((term) => term.text === text))
      .map(weigh),
    spelled: findSpelledNames(reading, (text) => weigh(exactly(text)).weight),
    isSentence: isSentence(words),
  };
}

function draftName(
  name: Name,
  reading: Reading,
  replaced: Set<string>,
): Draft[] {
  const { frequencies } = reading;
  const isLast = reading.isOpen && name === reading.names.at(-1);
  const joined = joinWords(name.segments);

  const words = name.words.flatMap(({ text, parts }, place) => {
    const forms = isKnown(text, frequencies) || !parts[0] ? [text] : parts;
    const endsQuery = isLast && place === name.words.length - 1;

    return forms.map((form, at) => ({
      ...draftWord(form, endsQuery && at === forms.length - 1, reading),
      isOptional: isFiller(form) || replaced.has(form),
    }));
  });

  const asHints = words.map((word) => ({ ...word, isOptional: true }));

  if (name.flag && frequencies.has(name.flag)) {
    return [exactly(name.flag), ...asHints];
  }

  if (name.flag && isLast && frequencies.has(`${name.flag}*`)) {
    return [{ text: name.flag, isPrefix: true }, ...asHints];
  }

  if (name.words.length === 1 || !frequencies.has(joined)) {
    return words;
  }

  // Apart, the words of `it.only` say next to nothing.
  const isOptional = !name.words.some((word) => isFiller(word.text));

  return [...words, { ...exactly(stemOf(joined)), isOptional }];
}

function draftWord(word: string, isLast: boolean, reading: Reading): Draft {
  const { frequencies, parts } = reading;
  const isComplete =
    frequencies.has(word) &&
    frequencies.has(stemOf(word)) &&
    (stemOf(word) !== word || isSentence(parts));

  return isLast && !isComplete && frequencies.has(`${word}*`)
    ? { text: word, isPrefix: true }
    : exactly(stemOf(word));
}

function exactly(text: string): Draft {
  return { text, isPrefix: false };
}

function dropRepeats(drafts: Draft[]): Draft[] {
  return [...new Map(drafts.map((draft) => [draft.text, draft])).values()];
}

function findSpelledNames(
  { parts, names, phrases }: Reading,
  weightOf: (term: string) => number,
): Map<string, number> {
  const all = [...phrases.flat(), ...parts];
  const weighRun = (run: string[]): number =>
    run.reduce(
      (sum, part) => sum + (isFiller(part) ? 0.2 : weightOf(stemOf(part)) || 3),
      0,
    );

  const spelled = new Map(
    listRuns(all).flatMap((run) => {
      const share = weighRun(run) / weighRun(all);

      // The very spelling beats another form of it: `returns`, not `returned`.
      return [
        [stemOf(joinWords(run)), 0.95 * share],
        [joinWords(run), share],
      ];
    }),
  );

  for (const { flag, words } of names) {
    const bare = joinWords(words.map((word) => word.text));

    // `--bail` means the option rather than the setting `bail`.
    if (flag && weightOf(flag) > 0) {
      spelled.set(flag, spelled.get(bare) ?? 1);
      spelled.delete(bare);
      spelled.delete(stemOf(bare));
    }
  }

  return spelled;
}

export function toTermQuery(terms: Term[]): TermQuery {
  return {
    terms: terms.filter((term) => !term.isPrefix).map((term) => term.text),
    prefix: terms.find((term) => term.isPrefix)?.text ?? null,
  };
}

/** What to mark in the results. */
export function toMarking(
  { required, optional }: Plan,
  thesaurus: Thesaurus,
): Marking {
  const hints = optional.filter(
    ({ text, weight }) => weight > 0 && !isFiller(text),
  );
  const terms = [...required, ...hints];

  return createMarking(
    terms.map((term) => term.text),
    terms.find((term) => term.isPrefix)?.text ?? null,
    thesaurus,
  );
}

export function isMatch(word: string, term: Term): boolean {
  return term.isPrefix
    ? word.startsWith(term.text)
    : stemOf(word) === term.text;
}
