import type { ElementContent } from "hast";

import type { RenderContext } from "../html/context";
import { element, toBlocks } from "../html/hast";
import type { ElementNode } from "../tree/nodes";

/** The style sheet numbers the items of a list inside, or else the headings. */
export function renderSteps(
  node: ElementNode,
  { render }: RenderContext,
): ElementContent[] {
  return [
    element("div", { className: ["steps"] }, toBlocks(render(node.children))),
  ];
}
