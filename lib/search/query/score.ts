import type { Candidate } from "../engines/types";
import { LEAD, SIGNPOST } from "../indexing/records";
import { isFiller } from "../text/filler";
import { stemOf } from "../text/words";
import { Field } from "./field";
import { isMatch, type Plan, type Term } from "./plan";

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
 */
export function scoreCandidate(candidate: Candidate, plan: Plan): Scored {
  const { required, optional } = plan;
  const { articleId, revision, position, fields } = candidate;
  const total = required.reduce((sum, term) => sum + term.weight, 0) || 1;

  const heading = new Field(fields.heading);
  const title = new Field(fields.title);
  const context = new Field(fields.context);
  const code = new Field(fields.code);

  // A list of links is found by its words, but is no answer to them.
  const text = new Field(fields.context.endsWith(SIGNPOST) ? "" : fields.text);

  /** `strengths` are those of the terms, in order. */
  const shareOf = (strengths: number[], terms = required): number =>
    terms.reduce(
      (sum, { weight }, at) => sum + weight * (strengths[at] ?? 0),
      0,
    ) / total;

  const shareIn = (field: Field): number =>
    shareOf(required.map((term) => field.has(term)));

  function strengthOf(term: Term): number {
    const frequency =
      2.5 * heading.has(term) +
      2 * title.has(term) +
      1.5 * context.has(term) +
      findFrequency(text, term, 0.5) +
      0.4 * findFrequency(code, term, 0.4);

    return frequency / (frequency + 1.6);
  }

  function isAbout(field: Field): number {
    const share = shareIn(field);

    return share && share * findMatchedShare(field.listWords(), plan);
  }

  // A name that is written as one word has its parts side by side too.
  const nameShare = findNameShare(fields.names, plan);
  const pairShare = Math.max(
    findPairShare([heading, text], plan),
    plan.parts.length > 1 && nameShare > 0.6 ? nameShare : 0,
  );

  const strengths = required.map(strengthOf);

  const score =
    shareOf(strengths) +
    OPTIONAL_SHARE * shareOf(optional.map(strengthOf), optional) +
    0.4 * nameShare ** 2 +
    0.2 * isAbout(heading) +
    0.35 * isAbout(title) +
    0.3 * pairShare +
    (position === LEAD ? 0.1 : 0);

  return {
    articleId,
    revision,
    position,
    fields,
    score,
    coverage: shareOf(strengths.map(Math.sign)),
    codeCoverage: shareIn(code),
  };
}

/** A term's count, worth less in a long field. `damping` is BM25's b. */
function findFrequency(field: Field, term: Term, damping: number): number {
  const count = field.count(term);

  return (
    count &&
    count / (1 - damping + (damping * field.countWords()) / TYPICAL_WORDS)
  );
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
function findNameShare(names: string, { spelled, begun }: Plan): number {
  let best = 0;

  for (const name of names.split(" ")) {
    best = Math.max(best, spelled.get(name) ?? 0);

    for (const [start, share] of begun) {
      if (name.startsWith(start)) {
        best = Math.max(
          best,
          share * (0.6 + (0.3 * start.length) / name.length),
        );
      }
    }
  }

  return best;
}

/** The share of the query's neighbouring words that are neighbours here too. */
function findPairShare(texts: Field[], { pairs }: Plan): number {
  const found = pairs.filter(([first, second]) =>
    texts.some((field) => field.hasPair(first, second)),
  );

  return found.length / Math.max(1, pairs.length);
}
