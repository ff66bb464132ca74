import type { ElementContent } from "hast";

import type { RenderContext } from "../html/context";
import { renderCheckbox } from "../html/gfm";
import {
  createNode,
  createText,
  type ElementNode,
  isBlank,
  readFlag,
  readProp,
} from "../tree/nodes";
import { isCapitalised, OPAQUE_ELEMENTS } from "../vocabulary";

/** A component of some other site, or HTML that is not allowed. */
export function renderUnknown(
  node: ElementNode,
  context: RenderContext,
): ElementContent[] {
  const { name, offset } = node;
  const { source, render } = context;

  if (name === "input" && readProp(node, "type") === "checkbox") {
    return [renderCheckbox(readFlag(node, "checked"))];
  }

  if (OPAQUE_ELEMENTS.has(name.toLowerCase()) && !/^[A-Z][a-z]+$/.test(name)) {
    source.warn(offset, `<${name}> is not allowed, and is left out.`);

    return [];
  }

  const fault = isCapitalised(name)
    ? "is not a component here"
    : "is not allowed";

  source.warn(offset, `<${name}> ${fault}, so only its content is shown.`);

  return isCapitalised(name) ? salvage(node, context) : render(node.children);
}

/** Cards, buttons and badges keep their words and addresses in props. */
function salvage(
  node: ElementNode,
  { render }: RenderContext,
): ElementContent[] {
  const { offset, children } = node;
  const href = readProp(node, "href") || readProp(node, "to");
  const words = ["title", "label", "text"]
    .map((prop) => readProp(node, prop))
    .find(Boolean);

  if (node.props.has("src") && node.props.has("alt")) {
    return render([{ ...node, name: "img" }, ...children]);
  }

  if (!words) {
    const isLink = href !== "" && !children.every(isBlank);

    return render(
      isLink ? [createNode("a", offset, { href }, children)] : children,
    );
  }

  const label = createNode(href ? "a" : "strong", offset, { href }, [
    createText(words),
  ]);

  return render([
    label,
    createText(` ${readProp(node, "description")} `),
    ...children,
  ]);
}
