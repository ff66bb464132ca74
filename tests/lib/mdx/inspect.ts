import { parseFragment } from "parse5";

import { renderArticle } from "@/lib/mdx/render-article";

export const lines = (...parts) => parts.join("\n");

export const fence = (info, code = "code") => lines("```" + info, code, "```");

export const htmlOf = (source) => renderArticle(source).html;

export const messagesOf = (source) =>
  renderArticle(source).warnings.map(({ message }) => message);

/** The elements of some HTML as a browser parses it, in document order. */
export function elementsOf(html) {
  const walk = (node) =>
    (node.childNodes ?? [])
      .filter((child) => child.tagName)
      .flatMap((child) => [child, ...walk(child)]);

  return walk(parseFragment(html));
}

export const attributeOf = (element, wanted) =>
  element.attrs.find(({ name }) => name === wanted)?.value;

export const contentOf = (node) =>
  node.value ?? (node.childNodes ?? []).map(contentOf).join("");

export function visibleText(html) {
  const spaced = html.replace(/<\/(?:p|div|li|td|th|h\d|button)>/g, "$& ");

  return contentOf(parseFragment(spaced)).replace(/\s+/g, " ").trim();
}

export function refusalOf(source) {
  try {
    renderArticle(source);
  } catch (error) {
    return error;
  }

  throw new Error("The source was not refused.");
}
