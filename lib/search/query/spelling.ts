import { Prisma } from "@/lib/platform/generated/client";
import { queryPrepared } from "@/lib/platform/prepared-query";
import { countTypos } from "../text/edit-distance";
import { LAST_CHARACTER } from "./look-up";

const ALPHABET = [..."abcdefghijklmnopqrstuvwxyz"];

/**
 * The wiki's word, or two words, that `typed` most likely stands for; null if
 * there is none. Among equally near ones the most widely used wins.
 */
export async function correctSpelling(typed: string): Promise<string | null> {
  // One digit is all that tells two versions or codes apart.
  if (!/^\p{L}{3,40}$/u.test(typed)) {
    return null;
  }

  const allowed = typed.length >= 8 ? 2 : 1;
  const splits = [...typed].map((_, at) => [
    typed.slice(0, at),
    typed.slice(at),
  ]);
  const words = await listNeighbours(typed, splits.flat());
  const known = new Set(words.map(({ term }) => term));

  const [nearest] = words
    .map(({ term, articles }) => ({
      term,
      articles,
      cost: costOf(typed, term),
    }))
    .filter(({ cost }) => cost <= allowed)
    .sort((a, b) => a.cost - b.cost || b.articles - a.articles);

  const split = splits.find((halves) =>
    halves.every((half) => half.length >= 3 && known.has(half)),
  );

  return nearest && (nearest.cost <= 1 || !split)
    ? nearest.term
    : (split?.join(" ") ?? null);
}

function costOf(typed: string, word: string): number {
  const { whole, asPrefix } = countTypos(typed, word);

  // A very short word is near to too many others, unless a letter was skipped.
  if (typed.length === 3 && word.length !== 4) {
    return [...typed].sort().join() === [...word].sort().join() ? whole : 9;
  }

  return Math.min(
    whole,
    word.startsWith(typed) && typed.length >= 4 ? 1 : 9,
    typed.length >= 8 ? asPrefix + 0.9 : 9,
  );
}

/** Words that begin alike, and those with a slip in the first two letters. */
function listNeighbours(
  typed: string,
  others: string[],
): Promise<{ term: string; articles: number }[]> {
  const start = [...typed].slice(0, 2).join("");
  const letters = [...typed];

  const slips = [0, 1].flatMap((at) => {
    const [before, after] = [letters.slice(0, at), letters.slice(at)];
    const [first = "", second = "", ...rest] = after;

    return [
      [...before, second, ...rest],
      [...before, second, first, ...rest],
      ...ALPHABET.map((letter) => [...before, letter, ...after]),
      ...ALPHABET.map((letter) => [...before, letter, second, ...rest]),
    ].map((slip) => slip.join(""));
  });

  return queryPrepared(Prisma.sql`
    (
      SELECT term, articles FROM search_terms
      WHERE "isWord" AND term >= ${start} AND term < ${start + LAST_CHARACTER}
        AND length(term) >= ${letters.length - 2}
      ORDER BY articles DESC LIMIT 3000
    )
    UNION
    SELECT term, articles FROM search_terms
    WHERE "isWord" AND term = ANY(${[...slips, ...others]}::text[])
    ORDER BY term`);
}
