import type { ElementContent } from "hast";

import type { RenderContext } from "../html/context";
import { element, text, toBlocks } from "../html/hast";
import { type ElementNode, readFlag } from "../tree/nodes";
import { splitTitle } from "./title";

export function renderDetails(
  node: ElementNode,
  { render }: RenderContext,
): ElementContent[] {
  const { title, body } = splitTitle(node);
  const summary = title.length > 0 ? render(title) : [text("Details")];

  return [
    element("details", { open: readFlag(node, "open") }, [
      element("summary", {}, summary),
      ...toBlocks(render(body)),
    ]),
  ];
}
