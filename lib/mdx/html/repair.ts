import type { Element, ElementContent } from "hast";

import { HEADINGS } from "../vocabulary";
import { containsBlock, element, isWhitespace } from "./hast";

const ROW_GROUPS = ["thead", "tbody", "tfoot"];

/** Elements that a browser takes only under these parents. */
const PARENTS = new Map([
  ["li", ["ul", "ol"]],
  ["dt", ["dl"]],
  ["dd", ["dl"]],
  ["rt", ["ruby"]],
  ["rp", ["ruby"]],
  ["td", ["tr"]],
  ["th", ["tr"]],
  ["tr", ROW_GROUPS],
  ["thead", ["table"]],
  ["tbody", ["table"]],
  ["tfoot", ["table"]],
  ["caption", ["table"]],
  ["colgroup", ["table"]],
  ["col", ["colgroup"]],
]);

/** Elements that take nothing but their own parts, and what wraps the rest. */
const WRAPPERS = new Map([
  ["table", "tbody"],
  ["thead", "tr"],
  ["tbody", "tr"],
  ["tfoot", "tr"],
  ["tr", "td"],
]);

/**
 * Mends the nesting that a browser would mend in its own way. Left to the
 * browser, a stray `<li>` can end an element early, and our end tag for it then
 * closes a part of the page around the article.
 */
export function repairNesting(
  nodes: ElementContent[],
  parent = "div",
  isInLink = false,
): ElementContent[] {
  return wrapStrays(nodes, parent).map((node) => {
    if (node.type !== "element") {
      return node;
    }

    const tagName = chooseName(node, parent, isInLink);
    const children = repairNesting(
      node.children,
      tagName,
      isInLink || tagName === "a",
    );

    if (node.tagName === "a" && tagName !== "a") {
      return element(tagName, { id: node.properties.id }, children);
    }

    return { ...node, tagName, children };
  });
}

function chooseName(node: Element, parent: string, isInLink: boolean): string {
  const { tagName } = node;

  if (tagName === "a" && isInLink) {
    return "span";
  }
  if (tagName === "p" && node.children.some(containsBlock)) {
    return "div";
  }
  if (HEADINGS.has(tagName) && HEADINGS.has(parent)) {
    return "div";
  }

  if (PARENTS.has(tagName) && !belongsIn(node, parent)) {
    return tagName === "rt" || tagName === "rp" ? "span" : "div";
  }

  return tagName;
}

function belongsIn(node: ElementContent, parent: string): boolean {
  return (
    node.type === "element" &&
    (PARENTS.get(node.tagName)?.includes(parent) ?? false)
  );
}

function wrapStrays(nodes: ElementContent[], parent: string): ElementContent[] {
  if (parent === "colgroup") {
    return nodes.filter((node) => belongsIn(node, parent));
  }

  const wrapperName = WRAPPERS.get(parent);

  if (!wrapperName) {
    return nodes;
  }

  const parts: ElementContent[] = [];
  let wrapper: Element | null = null;

  for (const node of nodes) {
    if (belongsIn(node, parent)) {
      parts.push(node);
      wrapper = null;
    } else if (wrapper) {
      wrapper.children.push(node);
    } else if (!isWhitespace(node)) {
      wrapper = element(wrapperName, {}, [node]);
      parts.push(wrapper);
    }
  }

  return parts;
}
