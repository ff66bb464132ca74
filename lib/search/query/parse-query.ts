import { findWords } from "../text/words";

export interface ParsedQuery {
  /** What is left to match loosely. */
  text: string;
  /** Runs of words that must be there, and that must not. */
  phrases: string[][];
  exclusions: string[][];
  /** The query ends in a bare word, which may be only half typed. */
  isOpen: boolean;
}

// One letter after a hyphen is an option, as in `-t`, and so is `--bail`.
const OPERATOR =
  /(?<=^|\s)(?:(?<minus>-?)["“„](?<phrase>[^"“”]*)["”“]|-(?<word>[\p{L}\p{N}]\S+|[^\p{ASCII}\s]))/gu;

export function parseQuery(query: string): ParsedQuery {
  const phrases: string[][] = [];
  const exclusions: string[][] = [];

  for (const { groups = {} } of query.matchAll(OPERATOR)) {
    const words = findWords(groups.phrase ?? groups.word ?? "");

    if (words.length > 0) {
      (groups.minus === "" ? phrases : exclusions).push(words);
    }
  }

  // Blanks keep the offsets, so that a correction can be put back in its place.
  const text = query
    .replace(OPERATOR, (match) => " ".repeat(match.length))
    .replace(/(?<=\p{L})\.\.\.(?=\s|$)/gu, "   ");

  return {
    text,
    phrases,
    exclusions,
    isOpen: /[\p{L}\p{M}\p{N}]$/u.test(text),
  };
}
