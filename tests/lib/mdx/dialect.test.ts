import { readFileSync } from "node:fs";

import { renderArticle } from "@/lib/mdx/render-article";

import { refusalOf, visibleText } from "./inspect";

const cases = JSON.parse(readFileSync("tests/fixtures/dialect.json", "utf8"));

test.each(cases.filter((each) => !each.refusedAtLine))("$name", (each) => {
  const { html, warnings } = renderArticle(each.source);
  const text = visibleText(html);

  for (const part of each.text ?? []) {
    expect(text).toContain(part);
  }
  for (const part of each.notText ?? []) {
    expect(text).not.toContain(part);
  }

  for (const pattern of each.html ?? []) {
    expect(html).toMatch(new RegExp(pattern, "i"));
  }

  for (const pattern of each.notHtml ?? []) {
    expect(html).not.toMatch(new RegExp(pattern, "i"));
  }

  if (each.warns) {
    expect(warnings).not.toEqual([]);
  }
});

test.each(cases.filter((each) => each.refusedAtLine))("$name", (each) => {
  expect(refusalOf(each.source)).toMatchObject({
    status: 422,
    code: "invalid_source",
    details: { line: each.refusedAtLine },
  });
});
