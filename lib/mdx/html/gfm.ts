import type { ElementContent } from "hast";

import {
  createText,
  type ElementNode,
  isNamed,
  type SourceNode,
} from "../tree/nodes";
import type { RenderContext } from "./context";
import { element, isWhitespace } from "./hast";
import { sanitise } from "./sanitise";

type GfmContext = Pick<RenderContext, "render">;

/** Takes a marker such as `[x]` off the start of an element's text. */
export function takeMarker(
  { children }: ElementNode,
  pattern: RegExp,
): { marker: string; rest: SourceNode[] } | null {
  const [first, ...others] = children;

  if (isNamed(first, "p")) {
    const taken = takeMarker(first, pattern);

    return (
      taken && {
        ...taken,
        rest: [{ ...first, children: taken.rest }, ...others],
      }
    );
  }

  if (first?.type !== "text") {
    return null;
  }

  const [head, marker = ""] = pattern.exec(first.value) ?? [];

  return head
    ? { marker, rest: [createText(first.value.slice(head.length)), ...others] }
    : null;
}

export function renderListItem(
  node: ElementNode,
  { render }: GfmContext,
): ElementContent[] {
  const task = takeMarker(node, /^\[([ xX])\](?=\s)/);
  const item = sanitise(node, render(task?.rest ?? node.children));

  if (!task) {
    return [item];
  }

  const [first] = item.children;
  const line =
    first?.type === "element" && first.tagName === "p" ? first : item;

  item.properties.className = ["task"];
  line.children.unshift(renderCheckbox(task.marker !== " "));

  return [item];
}

export function renderCheckbox(isDone: boolean): ElementContent {
  return element("input", {
    type: "checkbox",
    checked: isDone,
    disabled: true,
    ariaLabel: isDone ? "Done" : "To do",
  });
}

/** A wide table scrolls inside its own frame, by keyboard too. */
export function renderTable(
  node: ElementNode,
  { render }: GfmContext,
): ElementContent[] {
  return [
    element("div", { className: ["table-frame"], tabIndex: 0 }, [
      sanitise(node, render(node.children)),
    ]),
  ];
}

export function renderParagraph(
  node: ElementNode,
  { render }: GfmContext,
): ElementContent[] {
  const paragraph = sanitise(node, render(node.children));
  const isEmpty = paragraph.children.every(isWhitespace);

  return isEmpty && !paragraph.data ? [] : [paragraph];
}
