import { findSynonyms, type Thesaurus } from "./thesaurus";
import { findNames, joinWords, stemOf, type Name } from "./words";

/**
 * Turns text into what both engines index: its words in order, a bar, and the
 * other terms that it answers to. `useFakeTimers()` gives
 * "usefaketimers | usefaketim use fake timers timer".
 */
export function analyse(text: string, thesaurus: Thesaurus): string {
  const names = findNames(text);
  const words = names.flatMap((name) => name.words.map((word) => word.text));
  const parts = names.flatMap((name) => name.words.map((word) => word.parts));
  const synonyms = [words, ...parts].flatMap((run) =>
    findSynonyms(run, thesaurus).map(({ term }) => term),
  );
  const derived = [...names.flatMap(deriveTerms), ...synonyms];

  return words.length > 0 ? `${words.join(" ")} | ${derived.join(" ")}` : "";
}

export function readAnalysed(field: string): {
  words: string[];
  derived: string[];
} {
  const [words = [], derived = []] = field
    .split("|")
    .map((half) => half.split(" ").filter(Boolean));

  return { words, derived };
}

/** Every term of a name but its words themselves. */
export function deriveTerms({ words, segments, flag }: Name): string[] {
  const written = words.map((word) => word.text);
  const forms = [
    ...words.flatMap((word) => word.parts),
    ...segments.filter((segment) => !written.includes(segment)),
    ...segments
      .slice(1)
      .map((segment, place) => joinWords([segments[place] ?? "", segment])),
  ];

  const stems = [...written, ...forms].flatMap((form) =>
    stemOf(form) === form ? [] : [stemOf(form)],
  );

  return [...forms, ...stems, ...(flag ? [flag] : [])];
}

/**
 * What a heading defines, each name joined into one term. Signatures and
 * aliases are understood: `jest.spyOn(object, method)` defines jestspyon and
 * spyon, and `--bail, -b` both options.
 */
export function findDefinedNames(heading: string): string[] {
  const aliases = heading
    .slice(0, 300)
    .replace(/\(.*?\)+|\[.*?\]+|<.*?>+/g, "")
    .split(/,|\s\/\s|\|/);

  const defined = aliases.flatMap((alias) => {
    const names = findNames(alias);
    const segments = names.flatMap((name) => name.segments);
    const [only] = names.length === 1 ? names : [];

    return [joinWords(segments), only?.segments.at(-1), only?.flag];
  });

  return [
    ...new Set(defined.flatMap((name) => (name ? [name, stemOf(name)] : []))),
  ];
}
