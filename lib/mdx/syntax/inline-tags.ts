import type { StateInline } from "markdown-it";

import { parseExpression } from "./literal";
import { mayBeMarkup, placeTag } from "./place-tag";
import { scanTag } from "./scan-tag";
import { createFinder, matchAt, scanComment } from "./scanning";
import { envOf, memoOf } from "./state";

const SPACE_EXPRESSION = /\{(?:" +"|' +')\}/y;
const EXPRESSION = /(?<![{$\\])\{(?!\{)((?:[^{}]|\{[^{}]{0,200}\}){1,300})\}/y;

export function parseInlineTag(state: StateInline, silent: boolean): boolean {
  if (state.src[state.pos] !== "<") {
    return false;
  }

  const env = envOf(state);
  const tag = scanTag(state.src, state.pos);

  if (!tag || !mayBeMarkup(tag, env)) {
    return false;
  }
  if (state.pos + tag.raw.length > state.posMax) {
    return false;
  }

  if (!silent) {
    state.push("tag", "", 0).meta = {
      tag: placeTag(tag, state.pos, env.locate, false),
    };
  }

  state.pos += tag.raw.length;

  return true;
}

export function parseInlineComment(state: StateInline): boolean {
  const first = state.src[state.pos];

  if (first !== "<" && first !== "{") {
    return false;
  }

  const find = (memoOf(state).find ??= createFinder(state.src));
  const end = scanComment(state.src, state.pos, find);

  if (!end || end > state.posMax) {
    return false;
  }

  state.pos = end;

  return true;
}

/** Braces are text. Where MDX would have run them, the author is told. */
export function parseBraces(state: StateInline, silent: boolean): boolean {
  if (silent || state.src[state.pos] !== "{") {
    return false;
  }

  // Formatters write {" "} to keep a space beside a tag.
  const space = matchAt(SPACE_EXPRESSION, state.src, state.pos)?.[0];

  if (space) {
    state.push("text", "", 0).content = " ";
    state.pos += space.length;

    return true;
  }

  const code = matchAt(EXPRESSION, state.src, state.pos)?.[1];
  const type = code && parseExpression(code)?.type;

  // "{a, b}" is how people write a set.
  if (type && type !== "SequenceExpression") {
    const { source, locate } = envOf(state);

    source.warn(
      locate(state.pos),
      "Expressions are not evaluated, so this one is shown as written. Put it in backticks, or a backslash before the brace, if that is what you meant.",
    );
  }

  return false;
}
