import {
  createText,
  type ElementNode,
  isBlank,
  isNamed,
  readProp,
  type SourceNode,
} from "../tree/nodes";

/** A title is a leading `<summary>` or else a prop; it is empty with neither. */
export function splitTitle(node: ElementNode): {
  title: SourceNode[];
  body: SourceNode[];
} {
  const first = node.children.find((child) => !isBlank(child));

  if (isNamed(first, "summary")) {
    const body = node.children.filter((child) => child !== first);

    return { title: first.children, body };
  }

  const title = readProp(node, "title") || readProp(node, "summary");

  return { title: title ? [createText(title)] : [], body: node.children };
}
