import { renderArticle } from "@/lib/mdx/render-article";

import { fence, htmlOf, lines } from "./inspect";

const idsOf = (...headings) =>
  renderArticle(lines(...headings)).outline.map(({ id }) => id);

test("heading ids are GitHub's", () => {
  expect(
    idsOf(
      "## `mockFn.mock.calls`",
      "## A & B",
      "## Über",
      "## A & B",
      "## ???",
    ),
  ).toEqual(["mockfnmockcalls", "a--b", "über", "a--b-1", "section"]);
});

test("an id that was asked for wins over a heading's own", () => {
  expect(idsOf("## Clock", "## Timers {#clock}", "## Again {#clock}")).toEqual([
    "clock-1",
    "clock",
    "again",
  ]);
});

test("ids of the page and its scripts are out of reach, and links follow", () => {
  expect(idsOf("## gb-main", "## A {#__next_f}", "## Process")).toEqual([
    "user-content-gb-main",
    "user-content-__next_f",
    "user-content-process",
  ]);
  expect(htmlOf("[a](#process)")).toContain('href="#user-content-process"');
});

test("sections hold their trail, text and code, and none of our wording", () => {
  const source = lines(
    "# Title",
    "Lead with `code`.",
    "## A",
    ":::tip",
    "One",
    ":::",
    "### B",
    "| x | y |",
    "|---|---|",
    "| 1 | 2 |",
    fence("js run", "it()"),
    "## C",
    fence("sh", "ls"),
  );

  expect(renderArticle(source)).toMatchObject({
    excerpt: "Lead with code.",
    sections: [
      { id: null, heading: "", trail: [], text: "Lead with code.", code: "" },
      { id: "a", heading: "A", trail: [], text: "One", code: "" },
      { id: "b", heading: "B", trail: ["A"], text: "x y 1 2", code: "it()" },
      { id: "c", heading: "C", trail: [], text: "", code: "ls" },
    ],
  });
});

test.each([
  ["- [[a|One]]\n- [[b|Two]], for the rest", true],
  ["More:\n\n1. **[[a|The first page]]**\n\n   - [[b|A part of it]]", true],
  ["- Use [[a|one]]\n- Or [[b|two]]", undefined],
  ["A paragraph that says something of its own.\n\n- [[a|One]]", undefined],
  ['- <a id="stub"></a>A stub answers calls', undefined],
  ["", undefined],
])("a section of %j is a signpost: %s", (body, expected) => {
  const [section] = renderArticle(`## Heading\n\n${body}`).sections;

  expect(section.isSignpost).toBe(expected);
});

test("a long excerpt ends at a word", () => {
  expect(renderArticle("seven ".repeat(100)).excerpt).toMatch(
    /^(seven ){32}seven…$/,
  );
});

test("wiki links and plain links to articles are listed and marked", () => {
  const { html, links } = renderArticle(
    lines(
      "[[Mocha/Fake Timers]]",
      "[b](/wiki/%C3%BCber/#x) [c](/wiki/a.md) [d](https://a.org/wiki/b) `[[e]]`",
      "",
      "| [[f#Two words|*F*]] | [[g\\|G]] |",
      "|---|---|",
    ),
  );

  expect(links).toEqual([
    { slug: "mocha/fake-timers", anchor: null, line: 1 },
    { slug: "über", anchor: "x", line: 2 },
    { slug: "f", anchor: "two-words", line: 4 },
    { slug: "g", anchor: null, line: 4 },
  ]);
  expect(html).toContain(
    '<a href="/wiki/f#two-words" data-wiki-link="f"><em>F</em></a>',
  );
});
