import fc from "fast-check";

import { readFrontMatter, setFrontMatter } from "@/lib/mdx/front-matter";
import { renderArticle } from "@/lib/mdx/render-article";

import { htmlOf, lines } from "./inspect";

const withKeys = (...keys) => lines("---", ...keys, "---", "Body.");
const read = (...keys) => readFrontMatter(withKeys(...keys)).metadata;

describe("reading front matter", () => {
  const clean = withKeys("title: Hooks", "kind: pattern", "tags: [a, b]");

  test.each([
    ["a byte-order mark", `\uFEFF${clean}`],
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["bare CR", clean.replaceAll("\n", "\r")],
    ["blank lines above", `\uFEFF\n \n${clean}`],
    ["capitals", withKeys("Title: Hooks", "KIND: Pattern", "Tags: [A, b]")],
    ["commas", withKeys("title:Hooks", "kind: pattern # why", "tags: a, b, a")],
    [
      "a block list",
      withKeys("title: 'Hooks'", "kind: pattern", "tags:", "- a", "- b"),
    ],
    [
      "bad YAML elsewhere",
      withKeys("x: [{", "title: Hooks", "kind: pattern", "tags: [a, b"),
    ],
  ])("%s gives the same article as a clean source", (_, source) => {
    expect(renderArticle(source)).toEqual(renderArticle(clean));
  });

  test.each([
    "1.10",
    "404",
    "true",
    "Mocha: hooks and: more",
    "[Draft] Hooks",
    "[Draft]",
    "@sinonjs/fake-timers",
    "`stub` and friends",
    '"Quoted" start',
    "*args",
  ])("the title %s is read as it is written", (title) => {
    expect(read(`title: ${title}`).title).toBe(title);
  });

  test("folded text becomes one line", () => {
    expect(read("description: >", "  One", "  two.").description).toBe(
      "One two.",
    );
  });

  test("the order falls back to Docusaurus's and Starlight's", () => {
    expect(read("sidebar_position: 2", "order: -1.5").order).toBe(-1.5);
    expect(read("sidebar_position: 2").order).toBe(2);
    expect(read("sidebar:", "  label: A", "  order: 3").order).toBe(3);
    expect(read("hero:", "  title: Nested")).toMatchObject({
      title: null,
      order: null,
    });
  });

  test("bad values warn at their line and take the default", () => {
    const { metadata, warnings } = readFrontMatter(
      withKeys("kind: poem", "order: first"),
    );

    expect(metadata).toMatchObject({ kind: "guide", order: null });
    expect(warnings.map(({ line }) => line)).toEqual([2, 3]);
  });

  test("rules around prose are Markdown", () => {
    expect(htmlOf("---\nJust words\n\n---")).toBe("<hr><p>Just words</p><hr>");
  });
});

describe("the title", () => {
  test("a leading h1 serves, and is left out of the page", () => {
    expect(renderArticle("# The `stub` API\n\nBody.")).toMatchObject({
      metadata: { title: "The stub API" },
      html: "<p>Body.</p>",
      outline: [],
    });
  });

  test("an h1 is left out only if it repeats the given title", () => {
    expect(htmlOf("---\ntitle: Hooks\n---\n# hooks")).toBe("");
    expect(htmlOf("---\ntitle: Hooks\n---\n# Other")).toContain("<h1");
  });

  test("a lower or later heading serves, and stays", () => {
    const { metadata, html } = renderArticle("Intro.\n\n## Order");

    expect(metadata.title).toBe("Order");
    expect(html).toContain("<h2");
  });
});

describe("setting front matter", () => {
  test("other keys, comments, line endings and the body stay as they are", () => {
    const source =
      "---\r\n# Note\r\nTags:\r\n  - a\r\nx:   [1 ]\r\nkind: guide\r\n---\r\n Body";

    expect(
      setFrontMatter(source, { tags: ["b", "c"], kind: null, order: 2 }),
    ).toBe(
      "---\r\n# Note\r\ntags: [b, c]\r\nx:   [1 ]\r\norder: 2\r\n---\r\n Body",
    );
  });

  test("it is added only when there is something to say", () => {
    expect(setFrontMatter("Body.", { title: "A" })).toBe(
      "---\ntitle: A\n---\n\nBody.",
    );
    expect(setFrontMatter("Body.", { title: "", tags: [] })).toBe("Body.");
  });

  test("removing the last key below a comment leaves no front matter showing", () => {
    const source = setFrontMatter(withKeys("# Note", "title: A"), {
      title: null,
    });

    expect(htmlOf(source)).toBe("<p>Body.</p>");
  });

  test("any title that is set is read back", () => {
    const titles = fc.string({
      unit: fc.constantFrom(..."ab1 :#-[]{}\"'\\\n|>&*!%é"),
    });

    fc.assert(
      fc.property(titles, (title) => {
        const source = setFrontMatter(withKeys("title: Old", "x: 1"), {
          title,
        });

        expect(readFrontMatter(source).metadata.title).toBe(
          title.replace(/\s+/g, " ").trim() || null,
        );
        expect(source).toMatch(/x: 1\n---\nBody\.$/);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
