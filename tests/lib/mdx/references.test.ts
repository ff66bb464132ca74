import { findReferences } from "@/lib/mdx/references";

import { fence, lines } from "./inspect";

const source = lines(
  "---",
  "title: '[no](front.md)'",
  "---",
  "## [a](a.md) ##",
  "> - [![b](b.png 'T')](c.md#x) and",
  ">   [d](",
  ">   <d d.md>) `[no](code.md)` <https://no.org> [[no]]",
  "",
  "| [e](e.md) | x \\| [[y|z]] [e](e.md) | [f](f\\_f.md) |",
  "|---|---|---|",
  "",
  "<Callout>[g](g.md) <img alt='x'",
  '  src="h.png"> <!-- [no](comment.md) -->',
  "",
  "\t<Link to={'i.md'}>i</Link> ![j][j] [k]",
  "</Callout>",
  "",
  fence("md", "[no](fence.md)"),
  "",
  "[j]: j.png",
  "[k]:",
  "  <k.md> 'T'",
);

test.each([
  ["LF", source],
  ["CRLF and a byte-order mark", `\uFEFF${source.replaceAll("\n", "\r\n")}`],
])("every address is found at its exact place with %s", (_, text) => {
  const found = findReferences(text).map(({ kind, start, end, line }) => [
    kind,
    text.slice(start, end),
    line,
  ]);

  expect(found).toEqual([
    ["link", "a.md", 4],
    ["image", "b.png", 5],
    ["link", "c.md#x", 5],
    ["link", "d d.md", 7],
    ["link", "e.md", 9],
    ["link", "e.md", 9],
    ["link", "f\\_f.md", 9],
    ["link", "g.md", 12],
    ["image", "h.png", 13],
    ["link", "i.md", 15],
    ["image", "j.png", 22],
    ["link", "k.md", 24],
  ]);
});

test("equal cells have places of their own", () => {
  expect(
    findReferences("|[a](b)|[a](b)|\n|-|-|").map(({ start }) => start),
  ).toEqual([5, 12]);
});

test("the address is given without its escapes, even in broken structure", () => {
  expect(findReferences("<Tabs>\n[a](b\\_c?d&amp;e%20f)")).toMatchObject([
    { url: "b_c?d&e%20f" },
  ]);
});
