import { renderArticle } from "@/lib/mdx/render-article";

import { attributeOf, contentOf, elementsOf, lines } from "./inspect";

const listsOf = (html) =>
  elementsOf(html).filter(
    (element) => attributeOf(element, "class") === "inline-contents",
  );

test.each(["<TOCInline toc={toc.slice(1)} />", "[[toc]]"])(
  "%s lists the headings that follow it, and search does not find the list",
  (marker) => {
    const { html, sections } = renderArticle(
      lines(
        "## Methods",
        "",
        marker,
        "",
        "## `a<b>` {#first}",
        "### Twin",
        "#### Deep",
        "### Twin",
      ),
    );
    const links = listsOf(html)[0].childNodes.map((item) => item.childNodes[0]);

    expect(
      links.map((link) => [attributeOf(link, "href"), contentOf(link)]),
    ).toEqual([
      ["#first", "a<b>"],
      ["#twin", "Twin"],
      ["#twin-1", "Twin"],
    ]);
    expect(sections[0]).toMatchObject({ heading: "Methods", text: "" });
  },
);

test("only the first list of contents is shown", () => {
  expect(
    listsOf(renderArticle("[[toc]]\n\n## A\n\n".repeat(3)).html),
  ).toHaveLength(1);
});
