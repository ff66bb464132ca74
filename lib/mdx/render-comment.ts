import type { ElementContent } from "hast";

import { readFenceInfo } from "./code/fence-info";
import { renderCode } from "./code/highlight";
import type { RenderContext } from "./html/context";
import { renderListItem, renderTable } from "./html/gfm";
import { element, text } from "./html/hast";
import { renderLink } from "./html/links";
import { linkMentions, type FindPerson } from "./html/mentions";
import { repairNesting } from "./html/repair";
import { sanitise } from "./html/sanitise";
import { serialise } from "./html/serialise";
import { SourceText } from "./source-text";
import { commentParser } from "./syntax/parsers";
import {
  createNode,
  createText,
  readProp,
  type SourceNode,
} from "./tree/nodes";
import { parseTree } from "./tree/parse-tree";
import { HEADINGS } from "./vocabulary";

type CommentContext = Pick<RenderContext, "source" | "links" | "render">;

/**
 * Safe GFM, to be shown inside `.prose`. Tags stay text, an image becomes a
 * link and a heading a bold line, and nothing has an id. Throws the problem
 * `invalid_source` for nesting past the limit.
 */
export function renderComment(
  markdown: string,
  findPerson: FindPerson = () => undefined,
): string {
  const source = new SourceText(markdown.replace(/^\uFEFF/, ""));
  const context: CommentContext = {
    source,
    links: [],
    render: (nodes) => nodes.flatMap((node) => renderNode(node, context)),
  };

  const nodes = repairNesting(context.render(parseTree(commentParser, source)));

  return serialise(linkMentions(nodes, findPerson));
}

function renderNode(
  node: SourceNode,
  context: CommentContext,
): ElementContent[] {
  if (node.type === "text") {
    return [text(node.value)];
  }
  if (node.type === "code") {
    return [renderCode(node.value, readFenceInfo(node.info))];
  }

  if (node.name === "a") {
    return renderLink(node, context);
  }
  if (node.name === "li") {
    return renderListItem(node, context);
  }
  if (node.name === "table") {
    return renderTable(node, context);
  }

  if (node.name === "img") {
    const href = readProp(node, "src");
    const label = createText(readProp(node, "alt") || href);

    return renderLink(createNode("a", node.offset, { href }, [label]), context);
  }

  const children = context.render(node.children);

  return HEADINGS.has(node.name)
    ? [element("p", {}, [element("strong", {}, children)])]
    : [sanitise(node, children)];
}
