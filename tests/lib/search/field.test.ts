import fc from "fast-check";
import { Field } from "@/lib/search/query/field";
import { analyse, readAnalysed } from "@/lib/search/text/analyse";
import { isFiller } from "@/lib/search/text/filler";
import { findNames, findWords, stemOf } from "@/lib/search/text/words";

const WORDS =
  "mock mocks mocking mocker unmock us using use ties the of is it a b useFake spy spies ability 1 é".split(
    " ",
  );

const word = fc.constantFrom(...WORDS);
const stem = word.map((each) => stemOf(findWords(each)[0]));
const analysed = fc
  .array(word, { maxLength: 12 })
  .map((words) => analyse(words.join(" "), new Map()));

const RUNS = { seed: 3, numRuns: 1000 };

test("a field counts terms as a list of its words would", () => {
  fc.assert(
    fc.property(analysed, stem, fc.boolean(), (text, term, isPrefix) => {
      const { words, derived } = readAnalysed(text);
      const terms = [...words, ...derived];
      const whole = terms.filter((each) => each === term).length;
      const begun = terms.filter((each) => each.startsWith(term)).length;
      const field = new Field(text);

      expect(field.listWords()).toEqual(words);
      expect(field.countWords()).toBe(words.length);
      expect(field.count({ text: term, isPrefix, weight: 1 })).toBe(
        whole || (isPrefix ? begun / 2 : 0),
      );
    }),
    RUNS,
  );
});

test("a field finds the pairs that a list of its stems has", () => {
  fc.assert(
    fc.property(analysed, stem, stem, (text, first, second) => {
      const stems = readAnalysed(text)
        .words.filter((each) => !isFiller(each))
        .map(stemOf);

      expect(new Field(text).hasPair(first, second)).toBe(
        stems.some(
          (each, at) =>
            each === first &&
            [stems[at - 1], stems[at + 1], stems[at + 2]].includes(second),
        ),
      );
    }),
    RUNS,
  );
});

test("an address has the same words as any other text", () => {
  const piece = fc.constantFrom(
    ..."a|b2|/|.|-|_|B|é".split("|"),
    "x".repeat(35),
  );

  fc.assert(
    fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
      const text = pieces.join("");

      expect(findWords(text)).toEqual(
        findNames(text).flatMap((name) => name.words.map((each) => each.text)),
      );
    }),
    RUNS,
  );
});
