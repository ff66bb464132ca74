import type { ElementContent } from "hast";

import type { RenderContext } from "../html/context";
import { element, toBlocks } from "../html/hast";
import type { ElementNode } from "../tree/nodes";
import { HEADINGS } from "../vocabulary";

export function renderCompare(
  node: ElementNode,
  { render }: RenderContext,
): ElementContent[] {
  const columns = splitColumns(toBlocks(render(node.children)))
    .filter((blocks) => blocks.length > 0)
    .map((blocks) => element("div", {}, blocks));

  return [element("div", { className: ["compare"] }, columns)];
}

/** Columns part at rules, else before headings, else after each code block. */
function splitColumns(blocks: ElementContent[]): ElementContent[][] {
  const names = blocks.map((block) =>
    block.type === "element" ? block.tagName : "",
  );

  if (names.includes("hr")) {
    return splitBefore(blocks, (index) => names[index] === "hr").map((column) =>
      column.filter((block) => !("tagName" in block && block.tagName === "hr")),
    );
  }

  if (HEADINGS.has(names[0] ?? "")) {
    return splitBefore(blocks, (index) => names[index] === names[0]);
  }

  const lastCode = blocks.findLastIndex(isCode);

  return splitBefore(
    blocks,
    (index) => lastCode < 0 || (index <= lastCode && isCode(blocks[index - 1])),
  );
}

function isCode(block: ElementContent | undefined): boolean {
  return block?.type === "element" && block.data?.code !== undefined;
}

function splitBefore(
  blocks: ElementContent[],
  startsColumn: (index: number) => boolean,
): ElementContent[][] {
  const columns: ElementContent[][] = [[]];

  blocks.forEach((block, index) => {
    if (startsColumn(index)) {
      columns.push([]);
    }

    columns.at(-1)?.push(block);
  });

  return columns;
}
