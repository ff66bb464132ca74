import { readAnalysed } from "../text/analyse";
import { isFiller } from "../text/filler";
import { stemOf } from "../text/words";
import type { IndexRecord } from "./records";

const KEPT = 200;

/** The commonest terms of an article's prose, from 0 to 1 by how they dominate it. */
export function findTopics([, ...sections]: IndexRecord[]): Record<
  string,
  number
> {
  const counts = new Map<string, number>();
  let length = 0;

  for (const { fields } of sections) {
    for (const field of [fields.heading, fields.text]) {
      const { words, derived } = readAnalysed(field);

      length += words.length;

      for (const term of [...words, ...derived]) {
        counts.set(term, (counts.get(term) ?? 0) + 1);
      }
    }
  }

  const toStrength = (count: number): number =>
    Math.round((100 * count) / (count + 2 + length / 150)) / 100;

  return Object.fromEntries(
    [...counts]
      .sort(([, a], [, b]) => b - a)
      .slice(0, KEPT * 3)
      .filter(
        ([term]) =>
          !isFiller(term) &&
          (stemOf(term) === term || !counts.has(stemOf(term))),
      )
      .slice(0, KEPT)
      .map(([term, count]) => [term, toStrength(count)]),
  );
}
