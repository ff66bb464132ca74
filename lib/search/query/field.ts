import { isFiller } from "../text/filler";
import { STEMMED_LETTERS, stemOf } from "../text/words";
import type { Term } from "./plan";

const SPACE = 32;

/**
 * One analysed field of a record, as scoring sees it. It searches the text as
 * it is, because cutting every candidate into words takes far longer.
 */
export class Field {
  private readonly analysed: string;
  /** The words in order, without the terms that derive from them. */
  private readonly written: string;
  private wordCount: number | undefined;

  constructor(analysed: string) {
    const bar = analysed.indexOf("|");

    this.analysed = analysed;
    this.written = bar < 0 ? analysed : analysed.slice(0, bar - 1);
  }

  listWords(): string[] {
    return this.written === "" ? [] : this.written.split(" ");
  }

  countWords(): number {
    return (this.wordCount ??= countWords(this.written));
  }

  /** A longer word counts as half for a prefix. */
  count({ text, isPrefix }: Term): number {
    const starts = findStarts(this.analysed, text);
    const whole = starts.filter((at) =>
      isBreak(this.analysed, at + text.length),
    );

    return whole.length || (isPrefix ? starts.length / 2 : 0);
  }

  /** From 0 to 1. */
  has(term: Term): number {
    return Math.min(1, this.count(term));
  }

  /** Whether the stem `second` is just before `first` or up to two words after it, filler aside. */
  hasPair(first: string, second: string): boolean {
    const { written } = this;
    const opening = first.slice(0, Math.max(1, first.length - STEMMED_LETTERS));

    return findStarts(written, opening).some((start) => {
      const word = readWord(written, start);

      return (
        stemOf(word) === first &&
        !isFiller(word) &&
        listNeighbours(written, start).includes(second)
      );
    });
  }
}

/** Where the words that begin with `opening` are. */
function findStarts(text: string, opening: string): number[] {
  const starts: number[] = [];
  let at = opening === "" ? -1 : text.indexOf(opening);

  while (at >= 0) {
    if (isBreak(text, at - 1)) {
      starts.push(at);
    }

    at = text.indexOf(opening, at + 1);
  }

  return starts;
}

function isBreak(text: string, at: number): boolean {
  return at < 0 || at >= text.length || text.charCodeAt(at) === SPACE;
}

function countWords(text: string): number {
  let words = text === "" ? 0 : 1;

  for (let at = 0; at < text.length; at++) {
    words += text.charCodeAt(at) === SPACE ? 1 : 0;
  }

  return words;
}

function readWord(text: string, start: number): string {
  const end = text.indexOf(" ", start);

  return text.slice(start, end < 0 ? undefined : end);
}

/** The stems of one word before that at `start` and two after it, filler aside. */
function listNeighbours(text: string, start: number): string[] {
  const before: string[] = [];
  const after: string[] = [];

  function note(stems: string[], at: number): void {
    const word = readWord(text, at);

    if (!isFiller(word)) {
      stems.push(stemOf(word));
    }
  }

  for (let at = start; at > 0 && before.length < 1;) {
    at = text.lastIndexOf(" ", at - 2) + 1;
    note(before, at);
  }

  for (let at = text.indexOf(" ", start); at >= 0 && after.length < 2;) {
    note(after, at + 1);
    at = text.indexOf(" ", at + 1);
  }

  return [...before, ...after];
}
