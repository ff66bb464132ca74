import { renderComment } from "@/lib/mdx/render-comment";

import { fence, visibleText } from "./inspect";

test("a comment has GFM and links to articles", () => {
  const html = renderComment("- [x] ~~a~~ [[mocha/hooks]]\n\n| b |\n|---|");

  expect(html).toMatch(
    /checkbox.*<del>a<\/del>.*data-wiki-link="mocha\/hooks".*<table>/,
  );
});

test("tags and components in a comment stay text", () => {
  const source = "<Callout> <b id=a>x</b> <!-- y --> :::tip";

  expect(visibleText(renderComment(source))).toBe(source);
});

test("a comment loads no image, has no heading and runs no example", () => {
  expect(renderComment("![a](/b.png)")).toBe('<p><a href="/b.png">a</a></p>');
  expect(renderComment("# A")).toBe("<p><strong>A</strong></p>");
  expect(renderComment(fence("js run"))).toMatch(/^<pre.*<\/pre>$/s);
});
