import type { StateBlock } from "markdown-it";

import { isCapitalised } from "../vocabulary";
import { indentOf, parseBlock, scanFence, textOf } from "./lines";
import { findOpenTags } from "./open-tags";
import type { OpenTag } from "./state";

/** Between tags, indentation is layout: each block counts from its own. */
export function parseIndentedChild(
  state: StateBlock,
  line: number,
  endLine: number,
): boolean {
  const open = findOpenTags(state);

  if (open.length === 0) {
    return false;
  }
  if (parseFence(state, line, endLine)) {
    return true;
  }

  const outerIndent = state.blkIndent;

  if (indentOf(state, line) <= outerIndent) {
    return false;
  }
  if (isIndentedCode(state, line, open)) {
    return false;
  }

  state.blkIndent = indentOf(state, line);
  parseBlock(state, line, endLine);
  state.blkIndent = outerIndent;

  return true;
}

/** Inside plain HTML, such as `<details>`, GitHub's indented code stays code. */
function isIndentedCode(
  state: StateBlock,
  line: number,
  open: OpenTag[],
): boolean {
  const margin = Math.max(open.at(-1)?.indent ?? 0, state.blkIndent);

  return (
    indentOf(state, line) - margin >= 4 &&
    state.isEmpty(line - 1) &&
    !textOf(state, line).startsWith("<") &&
    !open.some(({ name }) => isCapitalised(name))
  );
}

/** Unlike the stock rule, it lets the code stand left of its fence. */
function parseFence(state: StateBlock, line: number, endLine: number): boolean {
  const fence = scanFence(state, line, endLine);

  if (!fence) {
    return false;
  }

  const token = state.push("fence", "code", 0);

  state.line = fence.end + (fence.isClosed ? 1 : 0);
  token.info = fence.info;
  token.markup = fence.marker;
  token.map = [line, state.line];
  token.content = state.getLines(
    line + 1,
    fence.end,
    indentOf(state, line),
    true,
  );

  return true;
}
