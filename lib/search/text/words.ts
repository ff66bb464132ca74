import { stemmer } from "stemmer";

/** A run of text that is written as one: `sinon.stub`, `--forbid-only`, `===`. */
export interface Name {
  /** Folded, and cut at punctuation: `jest.spyOn` gives jest, spyon. */
  words: Word[];
  /** The words between dots, each run joined: `--forbid-only` gives forbidonly. */
  segments: string[];
  /** The term for a command-line option, if it is written as one. */
  flag: string | null;
}

interface Word {
  text: string;
  /** Its camelCase parts; empty if it has only one. */
  parts: string[];
  start: number;
  end: number;
}

// Scripts that are written without spaces are matched character by character.
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`;
// ASCII comes first, because Unicode's classes are slow to test.
const LETTERS = String.raw`(?:[a-zA-Z0-9]|(?![\0-\x7f]|${UNSPACED})[\p{L}\p{N}\p{M}]){1,200}`;
const OPERATOR = String.raw`(?<![=!<>&|?.+])(?:[=!]==?|=>|[<>]=|&&|\|\||\?[?.]|\+\+|\.\.\.)(?![=&|?.+])`;

const NAME = new RegExp(
  String.raw`(?<flag>(?<![\p{L}\p{N}-])--?(?=[a-zA-Z]))?(?<body>${LETTERS}(?:[._-]${LETTERS}){0,20})|${UNSPACED}|(?<sign>${OPERATOR}|\p{Extended_Pictographic})`,
  "gu",
);

const CAMEL_BOUNDARY =
  /(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u;

// Meilisearch ignores words of over 250 bytes, and gets 6 for a letter outside ASCII.
const TERM_LENGTH = 60;
const FOREIGN_TERM_LENGTH = 40;

// Every search reads dozens of addresses, and most need only be cut.
const PLAIN_SLUG = /^[a-z0-9]{1,40}(?:[/._-][a-z0-9]{1,40}){0,20}$/;

export function findNames(text: string): Name[] {
  return Array.from(text.matchAll(NAME), toName).filter(
    (name) => name.words.length > 0,
  );
}

function toName(match: RegExpExecArray): Name {
  const { flag = "", body = match[0], sign } = match.groups ?? {};
  let start = match.index + flag.length;

  if (sign) {
    const text = toMarker("sign", Buffer.from(sign).toString("hex"));
    const word = { text, parts: [], start, end: start + sign.length };

    return { words: [word], segments: [text], flag: null };
  }

  // Most names are ordinary words, which need neither cutting nor folding.
  if (!flag && /^[a-zA-Z][a-z]{0,40}$/.test(body)) {
    const text = body.toLowerCase();
    const word = { text, parts: [], start, end: start + body.length };

    return { words: [word], segments: [text], flag: null };
  }

  const words = body.split(/[._-]/).map((written) => {
    const parts = written.split(CAMEL_BOUNDARY);
    const word = {
      text: fold(written),
      parts: parts.length > 1 ? parts.map(fold) : [],
      start,
      end: start + written.length,
    };

    start = word.end + 1;

    return word;
  });

  const segments = body.split(".").map((run) => fold(run.replace(/[_-]/g, "")));

  return {
    words: words.filter((word) => word.text),
    segments: segments.filter(Boolean),
    flag: flag ? toMarker("flag", segments.join("")) : null,
  };
}

export function findWords(text: string): string[] {
  return PLAIN_SLUG.test(text)
    ? text.split(/[/._-]/)
    : findNames(text).flatMap((name) => name.words.map((word) => word.text));
}

/** Lower case without accents, in nothing but letters, marks and digits. */
function fold(word: string): string {
  if (/^[a-zA-Z0-9]*$/.test(word)) {
    return word.slice(0, TERM_LENGTH).toLowerCase();
  }

  const plain = word
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f]|\ufe0f|[^\p{L}\p{N}\p{M}]/gu, "");

  return joinWords([plain.normalize("NFC").replaceAll("ς", "σ")]);
}

export function joinWords(words: string[]): string {
  const joined = words.join("");

  const length = /\P{ASCII}/u.test(joined) ? FOREIGN_TERM_LENGTH : TERM_LENGTH;

  return joined.length > length
    ? [...joined].slice(0, length).join("")
    : joined;
}

/** A term that stands for something other than a word. */
export function toMarker(
  kind: "sign" | "flag" | "same" | "note",
  text: string,
): string {
  return joinWords([`0${kind}`, text]);
}

export function isMarker(term: string): boolean {
  return /^0(sign|flag|same|note)/.test(term);
}

/** Stemming changes at most this many last letters of what it leaves of a word. */
export const STEMMED_LETTERS = 2;

const stems = new Map<string, string>();

/** What the forms of an English word share: mocks, mocked and mocking give mock. */
export function stemOf(word: string): string {
  let stem = stems.get(word);

  if (stem === undefined) {
    stem = /^[a-z]{4,}$/.test(word) ? stemmer(word) : word;

    // Porter's algorithm makes "us" of using and uses.
    stem = stem === "us" ? "use" : stem;

    if (stems.size > 50_000) {
      stems.clear();
    }

    stems.set(word, stem);
  }

  return stem;
}
