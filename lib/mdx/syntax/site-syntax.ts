import type { StateBlock } from "markdown-it";

import { createNode, createText } from "../tree/nodes";
import { endOf, opensWith, scanFence, startOf, textOf } from "./lines";
import { envOf, pushNode } from "./state";

/** Docusaurus hides MDX from formatters in this fence; its content is MDX. */
export function parseMdxFence(
  state: StateBlock,
  line: number,
  endLine: number,
): boolean {
  const isMdx =
    opensWith(state, line, "```") &&
    /^`+mdx-code-block\s*$/.test(textOf(state, line));
  const fence = isMdx ? scanFence(state, line, endLine) : null;

  if (!fence?.isClosed) {
    return false;
  }

  // From here on, the closing line reads as a blank one.
  state.tShift[fence.end] = 0;
  state.bMarks[fence.end] = endOf(state, fence.end);
  state.line = line + 1;

  return true;
}

/** VitePress's `[[toc]]` is what Docusaurus calls `<TOCInline>`. */
export function parseContentsMarker(state: StateBlock, line: number): boolean {
  const isMarker =
    opensWith(state, line, "[[") &&
    /^\[\[_?toc_?\]\]\s*$/i.test(textOf(state, line));

  if (isMarker) {
    pushNode(state, createNode("TOCInline", startOf(state, line)));
    state.line = line + 1;
  }

  return isMarker;
}

/** VitePress's `<<< path` reads a file, which an article cannot: name it. */
export function parseInclude(
  state: StateBlock,
  line: number,
  _endLine: number,
  silent: boolean,
): boolean {
  const path = opensWith(state, line, "<<<")
    ? /^<<< *([@.\w-]*[/.][^\s{#]+)/.exec(textOf(state, line))?.[1]
    : null;

  if (!path) {
    return false;
  }
  if (silent) {
    return true;
  }

  const offset = startOf(state, line);
  const file = path.slice(path.lastIndexOf("/") + 1);
  const note = createNode("em", offset, {}, [
    createText("The code of "),
    createNode("code", offset, {}, [createText(file)]),
    createText(" is not part of this page."),
  ]);

  envOf(state).source.warn(
    offset,
    `An article cannot include the file ${path}. Paste its code in a fence.`,
  );
  pushNode(state, createNode("p", offset, {}, [note]));
  state.line = line + 1;

  return true;
}
