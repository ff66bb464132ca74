import type { StateBlock, StateInline } from "markdown-it";

import { endOf, opensWith, startOf } from "./lines";
import { parseExpression } from "./literal";
import { findClosingBrace } from "./scan-tag";
import { matchAt } from "./scanning";
import { envOf, pushNode } from "./state";

const SPACE = /\{(?:" +"|' +')\}/y;
const EXPRESSION = /(?<![{$\\])\{(?!\{)((?:[^{}]|\{[^{}]{0,200}\}){1,300})\}/y;
const YIELDS_MARKUP = /(?:&&|\?|=>|return)[\s(]{0,80}<[A-Za-z>]/;

const WARNING =
  "Expressions are not evaluated, so this one is shown as written. Put it in backticks, or a backslash before the brace, if that is what you meant.";

/** Braces are text. Where MDX would have run them, the author is told. */
export function parseBraces(state: StateInline, silent: boolean): boolean {
  if (silent || state.src[state.pos] !== "{") {
    return false;
  }

  // Formatters write {" "} to keep a space beside a tag.
  const space = matchAt(SPACE, state.src, state.pos)?.[0];

  if (space) {
    state.push("text", "", 0).content = " ";
    state.pos += space.length;

    return true;
  }

  const [raw, code] = matchAt(EXPRESSION, state.src, state.pos) ?? [];

  if (!raw || !code || state.pos + raw.length > state.posMax) {
    return false;
  }

  const { source, locate } = envOf(state);

  // Its tags are part of the code, and must not be taken for the page's.
  if (YIELDS_MARKUP.test(code)) {
    source.warn(locate(state.pos), WARNING);
    state.pending += raw;
    state.pos += raw.length;

    return true;
  }

  const type = parseExpression(code)?.type;

  // "{a, b}" is how people write a set.
  if (type && type !== "SequenceExpression") {
    source.warn(locate(state.pos), WARNING);
  }

  return false;
}

/** `{items.map((item) => <Card />)}` on lines of its own is shown as code. */
export function parseExpressionBlock(
  state: StateBlock,
  line: number,
  endLine: number,
): boolean {
  if (!opensWith(state, line, "{")) {
    return false;
  }

  const offset = startOf(state, line);
  const end = findClosingBrace(state.src, offset);
  const code = state.src.slice(offset, end ?? offset);
  const lastLine = line + code.split("\n").length - 1;

  const isExpression =
    lastLine < endLine &&
    state.skipSpaces(offset + code.length) === endOf(state, lastLine) &&
    YIELDS_MARKUP.test(code) &&
    !code.includes("```");

  if (!isExpression) {
    return false;
  }

  const lines = state.getLines(line, lastLine + 1, state.blkIndent, true);
  const value = lines.replaceAll("\0", "|");

  envOf(state).source.warn(offset, WARNING);
  pushNode(state, { type: "code", info: "jsx", value, offset });
  state.line = lastLine + 1;

  return true;
}
