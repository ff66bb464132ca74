import type { ElementContent, Nodes, Parents, Root, Text } from "hast";
import { fromParse5 } from "hast-util-from-parse5";
import { parseFragment } from "parse5";
import { SKIP, visit } from "unist-util-visit";
import { personPath } from "@/lib/articles/paths";
import { element, text } from "@/lib/mdx/html/hast";
import { serialise } from "@/lib/mdx/html/serialise";
import { renderComment } from "@/lib/mdx/render-comment";
import { RENDERER_VERSION } from "@/lib/mdx/version";
import { db } from "@/lib/platform/runtime";

export interface PreparedComment {
  source: string;
  html: string;
  htmlVersion: number;
  mentionIds: string[];
}

/** Not the middle of an email address, nor a package such as @types/node. */
const MENTION =
  /(?<![\p{L}\p{N}@/])(@[\p{L}\p{N}](?:[_-]*[\p{L}\p{M}\p{N}])*)(?![_-]*[\p{L}\p{M}\p{N}]|\/\w)/u;

const toHandle = (mention: string): string =>
  mention.slice(1).toLowerCase().normalize("NFC");

/** Renders a comment, with each @handle that someone has as a link to them. */
export async function prepareComment(source: string): Promise<PreparedComment> {
  const html = renderComment(source);
  const plain = { source, html, htmlVersion: RENDERER_VERSION, mentionIds: [] };

  if (!MENTION.test(html)) {
    return plain;
  }

  const tree = fromParse5(parseFragment(html)) as Root;
  const prose = findProse(tree);
  const mentions = prose.flatMap(({ node }) =>
    node.value.split(MENTION).filter((_, index) => index % 2 === 1),
  );

  const people = await db().user.findMany({
    where: { handle: { in: [...new Set(mentions.map(toHandle))] } },
    select: { id: true, handle: true },
  });

  const handles = new Set(people.map(({ handle }) => handle));

  for (const { node, parent } of prose) {
    const index = parent.children.indexOf(node);

    parent.children.splice(index, 1, ...linkMentions(node.value, handles));
  }

  return {
    ...plain,
    html: serialise(tree.children as ElementContent[]),
    mentionIds: people.map(({ id }) => id),
  };
}

/** The text outside links and code. */
function findProse(tree: Nodes): { node: Text; parent: Parents }[] {
  const found: { node: Text; parent: Parents }[] = [];

  visit(tree, (node, _index, parent) => {
    if (node.type === "text" && parent) {
      found.push({ node, parent });
    }

    return node.type === "element" && /^(a|code|pre)$/.test(node.tagName)
      ? SKIP
      : undefined;
  });

  return found;
}

function linkMentions(prose: string, handles: Set<string>): ElementContent[] {
  return prose.split(MENTION).map((piece, index) => {
    const handle = toHandle(piece);

    return index % 2 === 1 && handles.has(handle)
      ? element("a", { href: personPath(handle) }, [text(piece)])
      : text(piece);
  });
}
