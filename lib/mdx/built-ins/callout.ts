import type { ElementContent } from "hast";

import type { RenderContext } from "../html/context";
import { takeMarker } from "../html/gfm";
import { asChrome, element, text, toBlocks } from "../html/hast";
import { sanitise } from "../html/sanitise";
import { createNode, type ElementNode, readProp } from "../tree/nodes";
import { CALLOUT_TYPES } from "../vocabulary";
import { splitTitle } from "./title";

const ALERT = /^\[!(note|tip|important|warning|caution)\]\s*/i;

export function renderCallout(
  node: ElementNode,
  { source, render }: RenderContext,
): ElementContent[] {
  const name = readProp(node, "type") || "note";
  const type = CALLOUT_TYPES.get(name.toLowerCase());

  if (!type) {
    source.warn(
      node.offset,
      `"${name}" is not a type of callout, so this one is a note. The types are ${[...CALLOUT_TYPES.keys()].join(", ")}.`,
    );
  }

  const { label = "Note", tone = "note" } = type ?? {};
  const { title, body } = splitTitle(node);
  const titleClass = { className: ["callout-title"] };
  const heading =
    title.length > 0
      ? element("p", titleClass, render(title))
      : asChrome(element("p", titleClass, [text(label)]));

  return [
    element("div", { className: ["callout"], dataTone: tone, role: "note" }, [
      heading,
      ...toBlocks(render(body)),
    ]),
  ];
}

/** A quotation that starts with `[!NOTE]` or its like is GitHub's callout. */
export function renderQuotation(
  node: ElementNode,
  context: RenderContext,
): ElementContent[] {
  const alert = takeMarker(node, ALERT);

  if (!alert) {
    return [sanitise(node, context.render(node.children))];
  }

  return renderCallout(
    createNode("Callout", node.offset, { type: alert.marker }, alert.rest),
    context,
  );
}
