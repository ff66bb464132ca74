import { stemOf } from "./words";

const toSet = (words: string): Set<string> => new Set(words.split(/\s+/));

const QUESTION_WORDS = toSet(
  "how what why when where which who can could should would do does is are will",
);

const FILLER = toSet(
  `a about am an and any anything are aren as at be because been being but by
   can cannot could did didn do does doesn doing don for from had has have how
   i if in into is isn it its just ll m me my of on or our please possible s
   should so some something such t than that the their them then there these
   they this those to us ve versus vs want was wasn way we were what when where
   whether which while who why will with won would you your`,
);

const VAGUE = new Set(
  `after all also another before between both check difference each every get
   give happen inside instead know let like make many much need new one only
   other out own put same see show still sure too try up use very without work
   write`
    .split(/\s+/)
    .map(stemOf),
);

/** The stem of a word that says little about what a question is after. */
export function isVague(stem: string): boolean {
  return VAGUE.has(stem);
}

/** A word that a query needs for its grammar, and an article need not have. */
export function isFiller(word: string): boolean {
  return FILLER.has(word);
}

/** Whether words read as a question or a sentence, rather than as keywords. */
export function isSentence(words: string[]): boolean {
  return (
    (words.length >= 3 && QUESTION_WORDS.has(words[0] ?? "")) ||
    (words.length >= 4 && words.some(isFiller))
  );
}
