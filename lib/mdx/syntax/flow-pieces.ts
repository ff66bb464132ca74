import type { StateBlock } from "markdown-it";

import { endOf, startOf } from "./lines";
import { mayBeMarkup, placeTag } from "./place-tag";
import { scanTag } from "./scan-tag";
import { scanComment } from "./scanning";
import { envOf, type Tag } from "./state";

/** A tag or comment at the start of a block. It may run over several lines. */
export interface Piece {
  /** Null for a comment. */
  tag: Tag | null;
  /** The content of an element in which Markdown means nothing. */
  verbatim?: string;
  /** The line on which it ends, and the next offset there that is no space. */
  line: number;
  next: number;
}

const VERBATIM_ELEMENTS = new Set(["pre", "script", "style", "textarea"]);
const MAX_QUOTED_TAG_LINES = 30;

/** The tags and comments that follow one another from the start of a line. */
export function scanPieces(
  state: StateBlock,
  startLine: number,
  endLine: number,
): Piece[] {
  const pieces: Piece[] = [];
  let line = startLine;
  let next = startOf(state, line);

  while (next < endOf(state, line)) {
    const piece = scanPiece(state, line, next);

    if (!piece || piece.end > endOf(state, endLine - 1)) {
      break;
    }

    while (endOf(state, line) < piece.end) {
      line += 1;
    }

    next = state.skipSpaces(piece.end);
    pieces.push({ tag: piece.tag, verbatim: piece.verbatim, line, next });
  }

  return pieces;
}

function scanPiece(
  state: StateBlock,
  line: number,
  start: number,
): (Pick<Piece, "tag" | "verbatim"> & { end: number }) | null {
  const env = envOf(state);
  const { text } = env.source;
  const commentEnd = scanComment(text, start, env.find);

  if (commentEnd) {
    return { tag: null, end: commentEnd };
  }

  const tag = scanFlowTag(state, line, start);

  if (!tag || !mayBeMarkup(tag, env)) {
    return null;
  }

  const end = start + tag.raw.length;
  const closer = `</${tag.name}>`;
  const isVerbatim = tag.kind === "open" && VERBATIM_ELEMENTS.has(tag.name);
  const contentEnd = isVerbatim ? env.find(closer, end) : -1;

  if (contentEnd < 0) {
    return { tag, end };
  }

  return {
    tag: { ...tag, kind: "empty" },
    verbatim: text.slice(end, contentEnd),
    end: contentEnd + closer.length,
  };
}

function scanFlowTag(
  state: StateBlock,
  line: number,
  start: number,
): Tag | null {
  const { text } = envOf(state).source;
  const tag = scanTag(text, start);

  if (!tag) {
    return null;
  }

  const isQuoted = state.bMarks[line + 1] !== endOf(state, line) + 1;

  if (!isQuoted || !tag.raw.includes("\n")) {
    return placeTag(tag, start, (position) => position, true);
  }

  // The ">" that starts a quoted line would end the tag: blank it out.
  const last = Math.min(line + MAX_QUOTED_TAG_LINES, state.lineMax - 1);
  const unquoted = text
    .slice(start, endOf(state, last))
    .replace(/\n[ \t>]+/g, (prefix) => "\n".padEnd(prefix.length));
  const whole = scanTag(unquoted, 0);

  return whole && placeTag(whole, 0, (position) => start + position, true);
}
