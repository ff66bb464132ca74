import type { ElementContent } from "hast";
import { toHtml } from "hast-util-to-html";

export function serialise(nodes: ElementContent[]): string {
  return toHtml(
    { type: "root", children: nodes },
    { characterReferences: { useNamedReferences: true } },
  );
}
