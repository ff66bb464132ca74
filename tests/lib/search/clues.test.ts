import fc from "fast-check";
import { listTerms } from "@/lib/search/indexing/records";
import { analyse } from "@/lib/search/text/analyse";
import { findStretches } from "@/lib/search/text/clues";
import { createMarking, highlight } from "@/lib/search/text/highlight";
import { buildThesaurus } from "@/lib/search/text/thesaurus";

const thesaurus = buildThesaurus([
  ["xhr", "xml http request"],
  ["setup", "set up"],
]);

const oneOf = (list: string) => fc.constantFrom(...list.split("|"));

// The endings are those that stemming replaces, rather than only cuts.
const word = fc
  .tuple(
    oneOf("us|t|sp|hop|poss|rel|stub|Fake|useFake|caf|a|sens|x2"),
    oneOf("|e|y|ies|ing|ping|ed|ibility|ational|ization|iviti|enci|ator|é"),
  )
  .map((parts) => parts.join(""));

const piece = fc.oneof(
  word,
  oneOf("xhr|XML-HTTP request|XmlHttpRequest|set up|set, up|set it up"),
  oneOf("===|=>|...|?.|🎉|ﬁle|Ｓtub|测试|тесты"),
);

const anyText = fc
  .array(fc.tuple(piece, oneOf(" | | |.|-|_||, | --| -|\n|(")), {
    minLength: 1,
    maxLength: 12,
  })
  .map((pairs) => pairs.flat().join(""));

test("looking only around the clues marks the same as reading every word", () => {
  fc.assert(
    fc.property(anyText, (text) => {
      for (const term of new Set(listTerms(analyse(text, thesaurus)))) {
        const prefix = /^\p{L}+/u.exec(term.slice(0, -1))?.[0] ?? null;

        for (const mark of [
          () => createMarking([term], null, thesaurus),
          () => createMarking([], prefix, thesaurus),
        ]) {
          expect(highlight(text, mark())).toBe(
            highlight(text, { ...mark(), clues: /[^]/g }),
          );
        }
      }
    }),
    { seed: 9, numRuns: 200 },
  );
});

test("words without a clue are passed over, and neighbours with one are joined", () => {
  const text = "Use fake, timers here and a timer there";
  const { clues } = createMarking(["fake", "timer"], null, thesaurus);

  expect(
    findStretches(text, clues).map(([from, to]) => text.slice(from, to)),
  ).toEqual(["fake, timers", "timer"]);
});
