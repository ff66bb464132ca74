import {
  createNode,
  type ElementNode,
  isBlank,
  type SourceNode,
} from "../tree/nodes";
import { readFenceInfo } from "./fence-info";

/** Docusaurus sites mark a run of fences with `tab` in place of `<Tabs>`. */
export function groupTabFences(nodes: SourceNode[]): SourceNode[] {
  if (nodes.filter(isTabFence).length < 2) {
    return nodes;
  }

  const grouped: SourceNode[] = [];
  let group: ElementNode | null = null;

  for (const node of nodes) {
    if (node.type === "code" && isTabFence(node)) {
      if (!group) {
        group = createNode("Tabs", node.offset);
        grouped.push(group);
      }

      group.children.push(node);
    } else if (!group || !isBlank(node)) {
      grouped.push(node);
      group = null;
    }
  }

  return grouped;
}

function isTabFence(node: SourceNode): boolean {
  return node.type === "code" && readFenceInfo(node.info).flags.has("tab");
}
