import { renderArticle } from "@/lib/mdx/render-article";

import {
  attributeOf,
  contentOf,
  elementsOf,
  fence,
  htmlOf,
  lines,
  messagesOf,
  refusalOf,
  visibleText,
} from "./inspect";

const fold = (source) => htmlOf(source).replace(/\n+(?=<)/g, "");

const tabsOf = (source) =>
  elementsOf(htmlOf(source))
    .filter((element) => attributeOf(element, "role") === "tab")
    .map(
      (tab) =>
        contentOf(tab) +
        (attributeOf(tab, "aria-selected") === "true" ? "*" : ""),
    );

describe("Callout", () => {
  test.each([
    '<Callout type="tip" title="Hi">Some *text*.</Callout>',
    "<Callout\n  type={'tip'}\n  title='Hi'\n>\n      Some *text*.\n</Callout>",
    '<Aside type="tip" title="Hi">Some *text*.\n</Aside>',
    ":::tip[Hi]\nSome *text*.\n:::",
    ":::: TIP Hi\n\nSome *text*.\n\n::::",
    ':::tip{title="Hi"}\nSome *text*.\n:::',
    "````mdx-code-block\n:::tip Hi\n````\nSome *text*.\n```mdx-code-block\n:::\n```",
  ])("%j is the same tip", (source) => {
    expect(fold(source)).toBe(
      '<div class="callout" data-tone="tip" role="note"><p class="callout-title">Hi</p><p>Some <em>text</em>.</p></div>',
    );
  });

  test("a GitHub alert is a callout", () => {
    expect(fold("> [!WARNING]\n> Mind.")).toBe(fold(":::warning\nMind.\n:::"));
  });

  test("blocks nest, and a fence hides their markers", () => {
    const source = lines(
      "::::note",
      ":::tip",
      fence("md", ":::"),
      ":::",
      "In",
      "::::",
      "Out",
    );

    expect(fold(source)).toMatch(/<\/div><\/div><p>In<\/p><\/div><p>Out<\/p>$/);
  });

  test("it works inside a list and a quotation", () => {
    expect(fold("- a\n  :::tip\n  b\n  :::\n- c")).toMatch(
      /<p>b<\/p><\/div><\/li><li>c<\/li><\/ul>$/,
    );
    expect(
      visibleText(htmlOf('> <Callout\n>   title="T">\n> b\n> </Callout>')),
    ).toBe("T b");
  });

  test("an unknown type and an unclosed block keep their text and warn", () => {
    expect(visibleText(htmlOf(":::hint\nKept."))).toBe("Note Kept.");
    expect(messagesOf(":::hint\nKept.")).toHaveLength(2);
  });
});

describe("Tabs", () => {
  test("labels come from the item, then the values prop, then the value", () => {
    const source = lines(
      "<Tabs defaultValue=\"b\" values={[{ label: 'Bee', value: 'b', },",
      "]}>",
      '  <TabItem label="Ay">',
      "",
      "- one",
      "",
      "  </TabItem>",
      '  <TabItem value="b">',
      fence("js"),
      "  </TabItem>",
      '  <TabItem value="c">three</TabItem><Tab>four</Tab>',
      "</Tabs>",
    );

    expect(tabsOf(source)).toEqual(["Ay", "Bee*", "c", "Tab 4"]);
    expect(messagesOf(source)).toEqual([]);
  });

  test("code groups and tab fences are labelled by title or language", () => {
    const group = lines(
      "::: code-group",
      fence("sh [npm]"),
      fence("ts"),
      ":::",
    );

    expect(tabsOf(group)).toEqual(["npm*", "TypeScript"]);
    expect(
      tabsOf(lines(fence("js tab"), "", fence('ts tab title="a.ts"'))),
    ).toEqual(["JavaScript*", "a.ts"]);
  });
});

test("Details takes its summary from a prop or a directive", () => {
  const html = "<details open><summary>Why?</summary><p>So.</p></details>";

  expect(fold('<Details summary="Why?" open>\nSo.\n</Details>')).toBe(html);
  expect(fold("::: details Why? {open}\nSo.\n:::")).toBe(html);
});

test("Steps holds an indented list", () => {
  expect(fold("<Steps>\n    1. a\n    2. b\n</Steps>")).toBe(
    '<div class="steps"><ol><li>a</li><li>b</li></ol></div>',
  );
});

test.each([
  [
    "code blocks",
    lines("A", fence("", "1"), "B", fence("", "2"), "C"),
    ["A1", "B2C"],
  ],
  ["headings", lines("### A", "1", "", "2", "### B", "3"), ["A12", "B3"]],
  ["rules", lines("A", "", "1", "", "---", "", "B"), ["A1", "B"]],
])("Compare parts its columns at %s", (_, body, columns) => {
  const [compare] = elementsOf(htmlOf(lines("<Compare>", body, "</Compare>")));

  expect(
    compare.childNodes.map((node) => contentOf(node).replace(/\s/g, "")),
  ).toEqual(columns);
});

test("Baseline shows real support, and warns of an unknown feature", () => {
  const text = visibleText(htmlOf('<Baseline feature="has" />'));

  expect(text).toMatch(
    /^:has\(\): Baseline.*December 2023.*Chrome 105.*Firefox 121/,
  );
  expect(messagesOf('<Baseline feature="constructor" />')).toEqual([
    '"constructor" is not an id in the web-features data.',
  ]);
});

test("other sites' components keep their words and addresses", () => {
  const source = lines(
    '<Card title="Fast">',
    "Very.",
    "</Card>",
    "",
    '<LinkCard title="Go" href="/a" />',
    "",
    "[[toc]]",
    "",
    "<<< @/x/y.js{2}",
  );
  const { html, warnings } = renderArticle(source);

  expect(visibleText(html)).toBe(
    "Fast Very. Go The code of y.js is not part of this page.",
  );
  expect(html).toContain('<a href="/a">Go</a>');
  expect(warnings.map(({ line }) => line)).toEqual([1, 5, 9]);
});

describe("refusals", () => {
  test.each([
    ["<Tabs>\n  <TabItem>\n  a\n</Tabs>", 2, 3],
    ["---\na: 1\n---\n> <Callout>\n\n</Callout>", 4, 3],
    ["<Callout>\n```\n</Callout>", 1, 1],
  ])("%j is refused at its unclosed tag", (source, line, column) => {
    expect(refusalOf(source)).toMatchObject({
      code: "invalid_source",
      details: { line, column },
    });
  });

  test.each([
    ["quotations", (depth) => `${">".repeat(depth)} deep`],
    ["lists", (depth) => `${"- ".repeat(depth)}deep`],
    [
      "components",
      (depth) =>
        `${"<Callout>\n".repeat(depth)}deep${"\n</Callout>".repeat(depth)}`,
    ],
    ["blocks", (depth) => `${":::tip\n".repeat(depth)}deep`],
    ["HTML", (depth) => `${"<b>".repeat(depth)}deep${"</b>".repeat(depth)}`],
    ["emphasis", (depth) => `${"**".repeat(depth)}deep${"**".repeat(depth)}`],
  ])("%s may nest 100 levels and no more", (_, nest) => {
    expect(htmlOf(nest(100))).toContain("deep");
    expect(refusalOf(nest(101)).message).toContain("100 levels");
    expect(refusalOf(nest(5000)).message).toContain("100 levels");
  });

  test("a definition cannot multiply the page", () => {
    const source = `[a]: /${"x".repeat(100_000)}\n\n${"[a] ".repeat(100)}`;

    expect(refusalOf(source).message).toContain("8 MB");
  });
});
