import fc from "fast-check";
import { buildRecords, listTerms } from "@/lib/search/indexing/records";
import { parseQuery } from "@/lib/search/query/parse-query";
import { searchPath } from "@/lib/search/search-query";
import { analyse, findDefinedNames } from "@/lib/search/text/analyse";
import { countTypos } from "@/lib/search/text/edit-distance";
import {
  createMarking,
  cropToMatches,
  highlight,
} from "@/lib/search/text/highlight";
import { findWords, stemOf } from "@/lib/search/text/words";

const SEEDED = { seed: 5, numRuns: 300 };

const anyText = fc
  .array(
    fc.oneof(
      fc.string({ unit: "binary", maxLength: 4 }),
      fc.constantFrom(
        " ",
        "<b>",
        "&amp;",
        '"',
        "'",
        "\\",
        "|",
        "===",
        "--",
        "stub",
        "useStub",
        "İ",
        "ﬁ",
        "㌀",
      ),
    ),
    { maxLength: 60 },
  )
  .map((pieces) => pieces.join(""));

const termsOf = (text: string) => listTerms(analyse(text, new Map()));

const marking = (terms: string[], prefix = null) =>
  createMarking(terms, prefix, new Map());

test.each([
  ["useFakeTimers()", ["usefaketimers", "use", "fake", "timer"]],
  ["XMLHttpRequest", ["xml", "http", "request", "xmlhttprequest"]],
  ["it.only(", ["it", "only", "itonly"]],
  ["NODE_ENV", ["node", "env", "nodeenv"]],
  ["Crème BRÛLÉE", ["creme", "brulee"]],
  ["テスト駆動", ["テ", "駆"]],
])("%s answers to its whole and to its parts", (text, terms) => {
  expect(termsOf(text)).toEqual(expect.arrayContaining(terms));
});

test("operators are words, each different from the others", () => {
  expect(new Set(findWords("=== == !== => && ?? ?.")).size).toBe(7);
  expect(findWords("a ===== b")).toEqual(["a", "b"]);
});

test("terms never hold anything that an engine could read as syntax", () => {
  fc.assert(
    fc.property(anyText, (text) => {
      for (const term of [...termsOf(text), ...findDefinedNames(text)]) {
        expect(term).toMatch(/^[\p{L}\p{M}\p{N}]{1,60}$/u);
      }
    }),
    SEEDED,
  );
});

test("a heading defines its name without the signature, and its last dotted part", () => {
  expect(findDefinedNames("jest.spyOn(object, method)")).toEqual([
    "jestspyon",
    "spyon",
  ]);
  expect(findDefinedNames("--bail[=<n>], -b")).toEqual([
    "bail",
    "0flagbail",
    "b",
    "0flagb",
  ]);
});

test("a query's phrases and exclusions are told from options and from quotes in code", () => {
  const parsed = parseQuery(
    '“fake timers” -jest -"real clock" --bail -t require("chai") "open',
  );

  expect(parsed.phrases).toEqual([["fake", "timers"]]);
  expect(parsed.exclusions).toEqual([["jest"], ["real", "clock"]]);
  expect(parsed.text.trim()).toBe('--bail -t require("chai") "open');
});

test("a swap counts as one typo, and a word may be half typed", () => {
  expect(countTypos("tesitng", "testing")).toEqual({ whole: 1, asPrefix: 1 });
  expect(countTypos("plcehold", "placeholder")).toEqual({
    whole: 3,
    asPrefix: 1,
  });
});

test("highlighting marks other forms, parts of names and half-typed words", () => {
  expect(
    highlight(
      "Mocked with useFakeTimers: a sandbox",
      marking(["mock", "fake", "timer"], "sand"),
    ),
  ).toBe(
    "<mark>Mocked</mark> with use<mark>FakeTimers</mark>: a <mark>sandbox</mark>",
  );
});

test("highlighting adds marks and nothing else, and leaves no other markup", () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const html = highlight(text, marking(["stub", "b", "amp"], "f"));
      const escaped = html.replace(/<\/?mark>/g, "");

      expect(escaped).not.toMatch(/[<>"]/);
      expect(
        escaped
          .replaceAll("&lt;", "<")
          .replaceAll("&gt;", ">")
          .replaceAll("&quot;", '"')
          .replaceAll("&amp;", "&"),
      ).toBe(text);
    }),
    SEEDED,
  );
});

test("an excerpt is cut where the most different words meet", () => {
  const filler = "lorem ipsum ".repeat(40);
  const text = `stub stub stub ${filler} a stub or a spy ${filler}`;
  const excerpt = cropToMatches(text, marking(["stub", stemOf("spy")]));

  expect(excerpt.terms).toBe(2);
  expect(excerpt.text).toMatch(/^… \w+ .*a stub or a spy .* …$/);
});

test("a long section is cut into pieces that lose no pair of words", async () => {
  const words = Array.from({ length: 2000 }, (_, number) => `word${number}`);
  const section = {
    id: "long",
    heading: "Long",
    trail: [],
    text: words.join(" "),
    code: "",
  };
  const article = {
    slug: "a",
    title: "A",
    description: "",
    tags: [],
    sections: [section],
  };

  const pieces = (await buildRecords(article, new Map())).filter(
    ({ anchor }) => anchor === "long",
  );
  const lost = words
    .slice(1)
    .filter(
      (word, place) =>
        !pieces.some(({ text }) => text.includes(`${words[place]} ${word}`)),
    );

  expect(pieces.length).toBeGreaterThan(4);
  expect(lost).toEqual([]);
});

test("a search's address holds only what differs from the defaults", () => {
  expect(searchPath({ scope: "all", sort: "relevance" })).toBe("/search");
  expect(searchPath({ q: "a&b", tag: ["x", "y"], passing: true })).toBe(
    "/search?q=a%26b&tag=x&tag=y&passing=true",
  );
});
