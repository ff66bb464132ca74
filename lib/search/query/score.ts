import type { Candidate } from "../engines/types";
import { LEAD, SIGNPOST } from "../indexing/records";
import { isFiller } from "../text/filler";
import { stemOf } from "../text/words";
import { isMatch, type Plan, type Term } from "./plan";
import { readField, type Field } from "./read-field";

export interface Scored extends Candidate {
  score: number;
  /** The share of the query's weight that the record has, and its code alone. */
  coverage: number;
  codeCoverage: number;
}

const TYPICAL_WORDS = 80;
const OPTIONAL_SHARE = 0.25;

/**
 * BM25F over the fields of a section, and more for one that defines what the
 * query spells, is headed by its words, or has them side by side.
 * `standing` is what its article as a whole has earned.
 */
export function scoreCandidate(
  candidate: Candidate,
  plan: Plan,
  standing = 0,
): Scored {
  const { required, optional } = plan;
  const { fields } = candidate;
  const total = required.reduce((sum, term) => sum + term.weight, 0) || 1;

  const heading = readField(fields.heading);
  const title = readField(fields.title);
  const context = readField(fields.context);
  const code = readField(fields.code);

  // A list of links is found by its words, but is no answer to them.
  const text = readField(fields.context.endsWith(SIGNPOST) ? "" : fields.text);

  const shareOf = (
    strength: (term: Term) => number,
    among = required,
  ): number =>
    among.reduce((sum, term) => sum + term.weight * strength(term), 0) / total;

  function strengthOf(term: Term): number {
    const frequency =
      2.5 * heading.has(term) +
      2 * title.has(term) +
      1.5 * context.has(term) +
      text.count(term) / (0.5 + (0.5 * text.length) / TYPICAL_WORDS) +
      (0.4 * code.count(term)) / (0.6 + (0.4 * code.length) / TYPICAL_WORDS);

    return frequency / (frequency + 1.6);
  }

  const isAbout = (field: Field): number =>
    shareOf(field.has) * findMatchedShare(field.listWords(), plan);

  // A name that is written as one word has its parts side by side too.
  const nameShare = findNameShare(fields.names, plan);
  const pairShare = Math.max(
    findPairShare([heading, text], plan),
    plan.parts.length > 1 && nameShare > 0.6 ? nameShare : 0,
  );

  const score =
    shareOf(strengthOf) +
    OPTIONAL_SHARE * shareOf(strengthOf, optional) +
    0.4 * nameShare ** 2 +
    0.2 * isAbout(heading) +
    0.35 * isAbout(title) +
    0.3 * pairShare +
    (candidate.position === LEAD ? 0.1 : 0) +
    standing;

  return {
    ...candidate,
    score,
    coverage: shareOf((term) => Math.sign(strengthOf(term))),
    codeCoverage: shareOf(code.has),
  };
}

/** How much of a heading the query accounts for. */
function findMatchedShare(words: string[], plan: Plan): number {
  const terms = [...plan.required, ...plan.optional];
  const telling = words.filter((word) => !isFiller(word));
  const matched = telling.filter(
    (word) =>
      plan.spelled.has(stemOf(word)) ||
      terms.some((term) => isMatch(word, term)),
  );

  return matched.length / Math.max(1, telling.length);
}

/** How much of the query spells a name that the section defines. */
function findNameShare(names: string, plan: Plan): number {
  const isHalfTyped = plan.required.some((term) => term.isPrefix);
  const ending = plan.parts.at(-1) ?? "";

  const shares = names
    .split(" ")
    .flatMap((name) => [
      plan.spelled.get(name) ?? 0,
      ...[...(isHalfTyped ? plan.spelled : [])]
        .filter(([start]) => start.endsWith(ending) && name.startsWith(start))
        .map(
          ([start, share]) =>
            share * (0.6 + (0.3 * start.length) / name.length),
        ),
    ]);

  return Math.max(...shares);
}

/** The share of the query's neighbouring words that are neighbours here too. */
function findPairShare(texts: Field[], { parts, phrases }: Plan): number {
  const wanted = [...phrases.flat(), ...parts]
    .filter((word) => !isFiller(word))
    .map(stemOf);

  if (wanted.length < 2) {
    return 0;
  }

  // A stem keeps its word's first letter, so most words need no stemming.
  const initials = wanted.map((stem) => stem[0]);
  const toStem = (word: string): string =>
    initials.includes(word[0]) ? stemOf(word) : word;

  const written = texts
    .filter((field) => wanted.filter(field.includes).length > 1)
    .map((field) =>
      field
        .listWords()
        .filter((word) => !isFiller(word))
        .map(toStem),
    );

  const found = wanted
    .slice(1)
    .filter((second, place) =>
      written.some((stems) =>
        stems.some(
          (stem, at) =>
            stem === wanted[place] &&
            [stems[at - 1], stems[at + 1], stems[at + 2]].includes(second),
        ),
      ),
    );

  return found.length / (wanted.length - 1);
}
