import type { Element, ElementContent } from "hast";

import type { OutlineEntry, Section } from "../types";
import { BLOCK_ELEMENTS, HEADINGS } from "../vocabulary";
import { toPlainText } from "./hast";

const EXCERPT_LENGTH = 200;
const MAX_TRAIL_TEXT = 300;
const SIGNPOST_SHARE = 0.75;

/** Divides rendered content at its headings, which must have their ids. */
export function findSections(nodes: ElementContent[]): {
  outline: OutlineEntry[];
  sections: Section[];
} {
  const outline: OutlineEntry[] = [];
  let above: OutlineEntry[] = [];
  let section: Section = {
    id: null,
    heading: "",
    trail: [],
    text: "",
    code: "",
  };
  const sections = [section];
  const pointing = new Map<Section, number>();

  function startSection(heading: Element, text: string): void {
    const id = String(heading.properties.id);
    const entry = { id, depth: Number(heading.tagName[1]), text };
    const parents = above.filter(({ depth }) => depth < entry.depth);
    const trail = parents.map((parent) => shorten(parent.text, MAX_TRAIL_TEXT));

    section = { id, heading: text, trail, text: "", code: "" };
    sections.push(section);
    outline.push(entry);
    above = [...parents, entry];
  }

  function visit(node: ElementContent): void {
    if (node.type !== "element") {
      section.text += node.value;
    } else if (node.data?.code !== undefined) {
      section.code += `${node.data.code}\n`;
      section.text += " ";
    } else if (HEADINGS.has(node.tagName) && toPlainText(node) !== "") {
      startSection(node, toPlainText(node));
    } else if (!node.data?.isChrome) {
      const gap = separatesWords(node) ? " " : "";
      const [within, start] = [section, section.text.length];
      const pointed = pointing.get(within) ?? 0;

      section.text += gap;
      node.children.forEach(visit);
      section.text += gap;

      if (node.tagName === "li" && startsWithLink(node)) {
        pointing.set(within, pointed + within.text.length - start);
      }
    }
  }

  nodes.forEach(visit);

  return {
    outline,
    sections: sections
      .map((each) => ({
        ...each,
        text: each.text.replace(/\s+/g, " ").trim(),
        code: each.code.trimEnd(),
        ...((pointing.get(each) ?? 0) > SIGNPOST_SHARE * each.text.length && {
          isSignpost: true,
        }),
      }))
      .filter(({ id, text, code }) => id !== null || text || code),
  };
}

function startsWithLink({ properties, children }: Element): boolean {
  const first = children.find(
    (child) => child.type === "element" || child.value.trim() !== "",
  );

  return (
    "href" in properties || (first?.type === "element" && startsWithLink(first))
  );
}

function separatesWords({ tagName }: Element): boolean {
  return (
    BLOCK_ELEMENTS.has(tagName) || tagName === "br" || tagName === "button"
  );
}

/** The first paragraph, or else the first text of any kind. */
export function findExcerpt(
  blocks: ElementContent[],
  sections: Section[],
): string {
  const paragraph = blocks.find(
    (node) =>
      node.type === "element" && node.tagName === "p" && toPlainText(node),
  );
  const text = paragraph
    ? toPlainText(paragraph)
    : sections.find((section) => section.text)?.text;

  return shorten(text ?? "", EXCERPT_LENGTH);
}

function shorten(text: string, length: number): string {
  if (text.length <= length) {
    return text;
  }

  const start = text.slice(0, length - 1).replace(/\p{Surrogate}$/u, "");
  const lastSpace = start.lastIndexOf(" ");

  return `${lastSpace > length / 2 ? start.slice(0, lastSpace) : start}…`;
}
