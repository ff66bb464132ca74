import fc from "fast-check";
import { mergeRegions, mergeSources } from "@/lib/articles/merge";

const merge = (base, yours, current) => {
  const merged = mergeSources({ base, yours, current });

  // Who saved first must not matter.
  expect(mergeSources({ base, yours: current, current: yours })).toBe(merged);

  return merged;
};

const fence = (...lines) => ["```js", ...lines, "```", ""].join("\n");
const SENTENCE = "The quick fox jumps over the lazy dog today.";

describe("merges", () => {
  it.each([
    ["changes to adjacent lines", "a\nb\n", "A\nb\n", "a\nB\n", "A\nB\n"],
    ["a new line beside a changed one", "a\nb", "a\nx\nb", "a\nB", "a\nx\nB"],
    ["the same change by both", "a\nb\nc", "A\nb\nc", "A\nb\nC", "A\nb\nC"],
    ["a last line break with a change", "a\nb", "a\nb\n", "a\nB", "a\nB\n"],
    ["LF against CRLF", "a\r\nb\r\n", "A\nb\n", "a\r\nB\r\n", "A\nB\n"],
    ["CRLF as CRLF", "a\r\nb\r\n", "A\r\nb\r\n", "a\r\nB\r\n", "A\r\nB\r\n"],
    [
      "different words of one line",
      SENTENCE,
      SENTENCE.replace("quick", "slow brown"),
      SENTENCE.replace("lazy", "old"),
      "The slow brown fox jumps over the old dog today.",
    ],
    [
      "different characters of a line without spaces",
      "今日は天気がとても良いです",
      "明日は天気がとても良いです",
      "今日は天気がとても悪いです",
      "明日は天気がとても悪いです",
    ],
    [
      "a repeated save that goes further, without doubling it",
      `Intro.\n\n${SENTENCE}\n`,
      `Intro.\n\nNew.\n${SENTENCE}\n`,
      `Intro.\n\nNew.\n${SENTENCE.replace("dog", "cat")}\n`,
      `Intro.\n\nNew.\n${SENTENCE.replace("dog", "cat")}\n`,
    ],
    [
      "two keys of the front matter",
      "---\ntitle: a\ntags: [x]\n---\n",
      "---\ntitle: b\ntags: [x]\n---\n",
      "---\ntitle: a\ntags: [y]\n---\n",
      "---\ntitle: b\ntags: [y]\n---\n",
    ],
    [
      "adjacent lines of code, each changed in place",
      fence("a()", "b()"),
      fence("A()", "b()"),
      fence("a()", "B()"),
      fence("A()", "B()"),
    ],
  ])("%s", (_, base, yours, current, merged) => {
    expect(merge(base, yours, current)).toBe(merged);
  });
});

describe("reports a conflict for", () => {
  const call = "go( one , two , three , four )";
  const inLine = (wrap) =>
    [call, call.replace("one", "1"), call.replace("four", "4")].map(wrap);

  it.each([
    ["one word changed two ways", "Tea.", "Coffee.", "Cocoa."],
    [
      "neighbouring words",
      "Wait 5 seconds.",
      "Wait 9 seconds.",
      "Wait 5 days.",
    ],
    ["two insertions at one place", "a\n", "a\nx\n", "a\ny\n"],
    [
      "a deleted line that was edited",
      `a\n${SENTENCE}\n`,
      "a\n",
      `a\n${SENTENCE} More.\n`,
    ],
    ["one line of a fence", ...inLine((line) => fence(line))],
    [
      "one line of a quoted fence",
      ...inLine((line) => `> ~~~\n> ${line}\n> ~~~`),
    ],
    [
      "one line of a nested fence",
      ...inLine((line) => `\`\`\`\`\n\`\`\`\n${line}\n\`\`\`\``),
    ],
    ["one line of a <pre>", ...inLine((line) => `<pre>\n${line}\n</pre>`)],
    ["one span of inline code", ...inLine((line) => `Call \`${line}\` now.`)],
    [
      "one value of the front matter",
      ...inLine((line) => `---\ntitle: ${line}\n---`),
    ],
    [
      "a new line of code beside a changed one",
      fence("a()", "b()"),
      fence("a()", "if (x)", "b()"),
      fence("a()", "c()"),
    ],
  ])("%s", (_, base, yours, current) => {
    expect(merge(base, yours, current)).toBeNull();
  });
});

it("gives a conflict's three versions between the settled text", () => {
  expect(
    mergeRegions({
      base: "a\n\nb\n\nc",
      yours: "A\n\nmine\n\nc",
      current: "a\n\ntheirs\n\nC",
    }),
  ).toEqual([
    { text: "A\n\n" },
    { base: "b\n", yours: "mine\n", current: "theirs\n" },
    { text: "\nC" },
  ]);
});

it("makes each difference a conflict when there is no base", () => {
  expect(
    mergeRegions({ base: "", yours: "a\nx\nb\n", current: "a\nb\n" }),
  ).toEqual([
    { text: "a\n" },
    { base: "", yours: "x\n", current: "" },
    { text: "b\n" },
  ]);
});

it("merges the longest sources, even of one repeated line", () => {
  const lines = new Array(1_000_000).fill("x");
  const edit = (text, place) => text.with(place, `edit ${place}`);
  const yours = edit(edit(lines, 5), 900_000);

  expect(
    mergeSources({
      base: lines.join("\n"),
      yours: yours.join("\n"),
      current: edit(lines, 999_990).join("\n"),
    }) === edit(yours, 999_990).join("\n"),
  ).toBe(true);
});

describe("on random edits of a model document", () => {
  // The model is a grid of words that are all different, so that it is plain
  // what each side did. Blank lines, the usual source of bad matches, repeat.
  const wordEdit = fc.constantFrom(
    ...Array(9).fill("keep"),
    "drop",
    "swap",
    "add",
  );
  const lineEdit = fc.record({
    action: fc.constantFrom("keep", "keep", "keep", "words", "words", "drop"),
    words: fc.array(wordEdit, { minLength: 12, maxLength: 12 }),
    addsLine: fc.constantFrom(false, false, false, false, true),
  });

  const model = fc.array(
    fc.record({
      length: fc.constantFrom(0, 1, 5, 12, 12),
      yours: lineEdit,
      current: lineEdit,
    }),
    { minLength: 1, maxLength: 8 },
  );

  /** The text after the edits of the named sides. */
  function write(lines, sides) {
    return lines
      .flatMap((line, row) => {
        const editing = sides.filter((side) => line[side].action === "words");
        const words = Array.from({ length: line.length }, (_, column) => {
          const by = (...kinds) =>
            editing.filter((side) => kinds.includes(line[side].words[column]));

          return [
            by("drop", "swap").length > 0 ? [] : `base${row}_${column}`,
            by("swap", "add").map((side) => `${side}${row}_${column}`),
          ];
        }).flat(2);

        const isDropped = sides.some((side) => line[side].action === "drop");

        return [
          ...sides
            .filter((side) => line[side].addsLine)
            .map((side) => `${side}${row}`),
          ...(isDropped ? [] : [words.join(" ")]),
        ];
      })
      .map((line) => `${line}\n`)
      .join("");
  }

  const versions = (lines) => ({
    base: write(lines, []),
    yours: write(lines, ["yours"]),
    current: write(lines, ["current"]),
  });

  const wordsOf = (text) => text.match(/\S+/g) ?? [];
  const options = { seed: 6, numRuns: 1500 };

  it("keeps exactly both sides' changes, each in its order, or reports a conflict", () => {
    const outcomes = { merged: 0, conflicted: 0 };

    fc.assert(
      fc.property(model, (lines) => {
        const input = versions(lines);
        const merged = mergeSources(input);

        outcomes[merged === null ? "conflicted" : "merged"]++;

        if (merged === null) {
          return;
        }

        const [base, yours, current, result] = [
          ...Object.values(input),
          merged,
        ].map(wordsOf);
        const expected = [
          ...base.filter(
            (word) => yours.includes(word) && current.includes(word),
          ),
          ...[...yours, ...current].filter((word) => !base.includes(word)),
        ];

        expect(result.toSorted()).toEqual(expected.toSorted());

        for (const side of [yours, current]) {
          expect(result.filter((word) => side.includes(word))).toEqual(
            side.filter((word) => result.includes(word)),
          );
        }
      }),
      options,
    );

    expect(Math.min(outcomes.merged, outcomes.conflicted)).toBeGreaterThan(300);
  });

  it("keeps all of a side's new words when its version of each conflict is chosen", () => {
    fc.assert(
      fc.property(model, fc.constantFrom("yours", "current"), (lines, side) => {
        const input = versions(lines);
        const chosen = mergeRegions(input).map(
          (region) => region["text"] ?? region[side],
        );
        const own = (text) =>
          wordsOf(text).filter((word) => word.startsWith(side));

        expect(own(chosen.join(""))).toEqual(own(input[side]));
      }),
      options,
    );
  });

  it("never conflicts when the sides reword different lines", () => {
    const untouched = { action: "keep", addsLine: false };

    fc.assert(
      fc.property(model, fc.nat(255), (drawn, owners) => {
        const lines = drawn.map((line, row) => {
          const own = { ...line.yours, action: "words", addsLine: false };

          return (owners >> row) & 1
            ? { length: 12, yours: own, current: untouched }
            : { length: 12, yours: untouched, current: own };
        });

        expect(mergeSources(versions(lines))).toBe(
          write(lines, ["yours", "current"]),
        );
      }),
      options,
    );
  });

  it("writes no line of code that neither side has", () => {
    fc.assert(
      fc.property(model, (lines) => {
        const [base, yours, current] = Object.values(versions(lines)).map(
          (text) => fence(text),
        );
        const known = [yours, current].flatMap((text) => text.split("\n"));
        const merged = mergeSources({ base, yours, current }) ?? "";

        expect(known).toEqual(expect.arrayContaining(merged.split("\n")));
      }),
      options,
    );
  });
});
