import type { ElementContent } from "hast";

import { element, text } from "./hast";

/** The page of the person who has a handle, if anyone has. */
export type FindPerson = (handle: string) => string | undefined;

/** Not the middle of an email address, nor a package such as @types/node. */
const MENTION =
  /(?<![\p{L}\p{N}@/])(@[\p{L}\p{N}](?:[_-]*[\p{L}\p{M}\p{N}])*)(?![_-]*[\p{L}\p{M}\p{N}]|\/\w)/u;

const LITERAL = new Set(["a", "code", "pre"]);

/** Turns each @handle outside links and code into a link to that person. */
export function linkMentions(
  nodes: ElementContent[],
  findPerson: FindPerson,
): ElementContent[] {
  return joinTexts(nodes).flatMap((node) => {
    if (node.type === "text") {
      return linkInText(node.value, findPerson);
    }

    return node.type === "element" && !LITERAL.has(node.tagName)
      ? { ...node, children: linkMentions(node.children, findPerson) }
      : node;
  });
}

/** The parser may cut a word in two, as it does at an escape. */
function joinTexts(nodes: ElementContent[]): ElementContent[] {
  const joined: ElementContent[] = [];

  for (const node of nodes) {
    const last = joined.at(-1);

    if (node.type === "text" && last?.type === "text") {
      joined[joined.length - 1] = text(last.value + node.value);
    } else {
      joined.push(node);
    }
  }

  return joined;
}

function linkInText(prose: string, findPerson: FindPerson): ElementContent[] {
  return prose.split(MENTION).map((piece, index) => {
    const href =
      index % 2 === 1 &&
      findPerson(piece.slice(1).toLowerCase().normalize("NFC"));

    return href ? element("a", { href }, [text(piece)]) : text(piece);
  });
}
