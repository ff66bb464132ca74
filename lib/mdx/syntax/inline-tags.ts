import type { StateInline } from "markdown-it";

import { mayBeMarkup, placeTag } from "./place-tag";
import { scanTag } from "./scan-tag";
import { createFinder, scanComment } from "./scanning";
import { envOf, memoOf } from "./state";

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
