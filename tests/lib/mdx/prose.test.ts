import { renderArticle } from "@/lib/mdx/render-article";

import { htmlOf, lines, messagesOf, visibleText } from "./inspect";

test.each([
  "Map<string, Array<number>> and Promise<Details>",
  "Run git clone <url> <dir>, or set <your name>.",
  "<T> comes first, and Array<object> later.",
  "Wrap it in a <div> or a <button>, never a <script>.",
  "if a<b and c>d",
  "{ timeout: 500 }, {{ name }}, ${HOME} and {a, b}",
  "[[1]], [[1, 2]], [['a']] and rows[[i]]",
  "::: is not a block, nor is a::b.",
  "import data from the server",
  "export default settings are fine",
  "export PATH=/usr/bin",
  "An open <!-- comment, and an open {/* one.",
  "Install sinon@22.1.0 in ~5 or ~10 seconds.",
])("%s is text, and draws no warning", (source) => {
  const { html, warnings } = renderArticle(source);

  expect(visibleText(html)).toBe(source);
  expect(html).toMatch(/^<p>[^<]*<\/p>$/);
  expect(warnings).toEqual([]);
});

test("a mention of a tag stays text on a page that also uses the tag", () => {
  const source = lines(
    "<Callout>",
    "Use <Callout> and <b> here.",
    "</Callout>",
    "",
    "<b>x</b>",
  );

  expect(visibleText(htmlOf(source))).toBe(
    "Note Use <Callout> and <b> here. x",
  );
});

test("a component changes nothing around it", () => {
  const plain = lines(
    "Text",
    "",
    "    code",
    "",
    "- a",
    "  - b",
    "",
    "> c",
    "d",
  );
  const around = htmlOf(plain);

  for (const block of [
    "<Callout>\nx\n</Callout>",
    "<Callout>x</Callout>",
    ":::tip\nx\n:::",
  ]) {
    expect(htmlOf(lines(plain, "", block, "", plain))).toBe(
      around + htmlOf(block) + around,
    );
  }
});

test.each([
  'import "./a.css";',
  "import A, { b as c } from 'a'",
  'import * as all from "a";\nimport {\n  b,\n} from "b";',
  'export { a } from "a";',
  "export const a = {\n  b: 1,\n\n  c: '}',\n};",
  "export default function Page() {\n\n  return <p>Hi</p>;\n}",
])("the statement %j is dropped with a warning", (statement) => {
  const source = lines(statement, "", "Body.");

  expect(htmlOf(source)).toBe("<p>Body.</p>");
  expect(messagesOf(source)[0]).toMatch(/statement is left out/);
});

test("an expression warns at its line and column", () => {
  const { warnings } = renderArticle(
    "---\r\na: 1\r\n---\r\n> one\r\n> two {props.x}",
  );

  expect(warnings).toMatchObject([{ line: 5, column: 7 }]);
  expect(messagesOf("\\{x} and `{x}`")).toEqual([]);
});

test("comments may span paragraphs and hide components", () => {
  const source = lines(
    "<!-- a",
    "",
    "<Tabs>",
    "--> Shown",
    "",
    "{/*",
    "",
    "b */}",
  );

  expect(htmlOf(source)).toBe("<p>Shown</p>");
});

test.each([
  ["~~a~~ ~b~ ~~~c~~~", "<del>a</del> <del>b</del> ~~~c~~~"],
  [
    "(www.a.org/b_c_(d)).",
    '(<a href="http://www.a.org/b_c_(d)" rel="nofollow ugc">www.a.org/b_c_(d)</a>).',
  ],
  ["a_b@c.org.", '<a href="mailto:a_b@c.org">a_b@c.org</a>.'],
  ["[see https://a.org](/b)", '<a href="/b">see https://a.org</a>'],
  ["Press <KBD>*K*</KBD>", "Press <kbd><em>K</em></kbd>"],
])("%s is read as on GitHub", (source, html) => {
  expect(htmlOf(source)).toBe(`<p>${html}</p>`);
});

test("footnotes are numbered by first use, and an unused one warns", () => {
  const source = lines(
    "A[^z] B[^a] C[^Z] D[^no]",
    "",
    "[^a]: One",
    "",
    "    more",
    "[^z]: Two",
    "[^u]: Three",
  );

  expect(visibleText(htmlOf(source))).toBe("A1 B2 C1 D[^no] Two One more");
  expect(renderArticle(source).warnings).toMatchObject([{ line: 7 }]);
});

test("indented HTML holds Markdown, and needs no optional end tags", () => {
  const source = lines(
    "<table>",
    "    <tr>",
    "        <td>- *a*<td>b",
    "    <tr><td>c</td></tr>",
    "</table>",
  );

  expect(htmlOf(source).replace(/\n/g, "")).toContain(
    "<table><tbody><tr><td>- <em>a</em></td><td>b</td></tr><tr><td>c</td></tr></tbody></table>",
  );
});

test("indented code stays code inside details, as on GitHub", () => {
  expect(htmlOf("<details>\n\n    *a*\n\n</details>")).toContain(
    "<code>*a*\n</code>",
  );
});

test("pre keeps its text as it is", () => {
  expect(htmlOf("<pre><code>*a*\n\n  &lt;b></code></pre>")).toContain(
    "<code>*a*\n\n  &lt;b></code>",
  );
});

test("a component that a sentence mentions is text, with a warning", () => {
  const source = "Use the <Callout> component.";

  expect(visibleText(htmlOf(source))).toBe(source);
  expect(messagesOf(source)).toEqual([expect.stringContaining("backticks")]);
});

test("text straight after a statement is kept", () => {
  expect(htmlOf("export const a =\n  1\nBody.")).toBe("<p>Body.</p>");
});

test.each([
  "{items.map((item) => (\n<Callout title={item} />\n))}",
  "It is {isNew && <b>new</b>}.",
])("the tags in %j are shown as part of the expression", (source) => {
  expect(visibleText(htmlOf(source))).toBe(source.replaceAll("\n", " "));
  expect(messagesOf(source)).toEqual([
    expect.stringContaining("not evaluated"),
  ]);
});
