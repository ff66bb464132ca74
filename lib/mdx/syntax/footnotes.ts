import type { StateBlock, StateInline } from "markdown-it";

import { createNode, FOOTNOTE_CALL, FOOTNOTE_DEFINITION } from "../tree/nodes";
import { opensWith, startOf, withLineFrom } from "./lines";
import { matchAt, normalizeReference } from "./scanning";
import { envOf, pushNode } from "./state";

const CALL = /\[\^([^\s[\]]{1,200})\]/y;
const DEFINITION = /\[\^([^\s[\]]{1,200})\]:[ \t]*/y;

export function parseFootnoteDefinition(
  state: StateBlock,
  line: number,
  endLine: number,
  silent: boolean,
): boolean {
  if (!opensWith(state, line, "[^")) {
    return false;
  }

  const start = startOf(state, line);
  const [head, written] = matchAt(DEFINITION, state.src, start) ?? [];

  if (!head || !written) {
    return false;
  }
  if (silent) {
    return true;
  }

  const label = normalizeReference(written);
  const token = state.push("footnote_open", FOOTNOTE_DEFINITION, 1);

  token.attrs = [["label", label]];
  token.map = [line, line + 1];
  envOf(state).footnotes.add(label);

  state.blkIndent += 4;
  withLineFrom(state, line, start + head.length, () => {
    state.md.block.tokenize(state, line, endLine);
  });
  state.blkIndent -= 4;
  state.push("footnote_close", FOOTNOTE_DEFINITION, -1);

  return true;
}

export function parseFootnoteCall(
  state: StateInline,
  silent: boolean,
): boolean {
  // Silent runs look for the end of a link's text, and need only brackets.
  if (silent) {
    return false;
  }

  const [raw, written] = matchAt(CALL, state.src, state.pos) ?? [];

  if (!raw || !written) {
    return false;
  }

  const { footnotes, locate } = envOf(state);
  const label = normalizeReference(written);

  if (!footnotes.has(label) || state.pos + raw.length > state.posMax) {
    return false;
  }

  pushNode(state, createNode(FOOTNOTE_CALL, locate(state.pos), { label }));
  state.pos += raw.length;

  return true;
}
