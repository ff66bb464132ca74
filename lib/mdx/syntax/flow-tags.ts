import type { StateBlock } from "markdown-it";

import { createText } from "../tree/nodes";
import { isBlock, isCapitalised, OPAQUE_ELEMENTS } from "../vocabulary";
import { type Piece, scanPieces } from "./flow-pieces";
import { endOf, indentOf, opensWith, parseBlock, withLineFrom } from "./lines";
import { findOpenTags } from "./open-tags";
import { decodeEntities } from "./scanning";
import { envOf, pushNode } from "./state";

/**
 * Tags and comments at the start of a line. Each is one flat token, and what
 * lies between them is ordinary Markdown, with or without blank lines.
 */
export function parseFlowTags(
  state: StateBlock,
  line: number,
  endLine: number,
  silent: boolean,
): boolean {
  if (!opensWith(state, line, "<") && !opensWith(state, line, "{")) {
    return false;
  }

  const pieces = selectFlowPieces(state, line, endLine, silent);
  const last = pieces.at(-1);

  if (!last) {
    return false;
  }
  if (silent) {
    return true;
  }

  for (const piece of pieces) {
    pushPiece(state, piece, indentOf(state, line));
  }

  if (last.next < endOf(state, last.line)) {
    parseRestOfLine(state, last, endLine);
  } else {
    pushNode(state, createText("\n"));
    state.line = last.line + 1;
  }

  return true;
}

/** Those that shape blocks; `<kbd>` and its like are left to the paragraph. */
function selectFlowPieces(
  state: StateBlock,
  line: number,
  endLine: number,
  isInterrupting: boolean,
): Piece[] {
  const pieces = scanPieces(state, line, endLine);
  const last = pieces.at(-1);

  if (!last) {
    return [];
  }

  const fillsLine = last.next >= endOf(state, last.line);
  const lastBlock = pieces.findLastIndex((piece) =>
    shapesBlocks(state, piece, fillsLine),
  );

  if (!fillsLine) {
    return pieces.slice(0, lastBlock + 1);
  }
  if (lastBlock >= 0) {
    return pieces;
  }

  // As in CommonMark, an inline tag over several lines starts a paragraph.
  const { closedNames } = envOf(state);
  const standsAlone =
    last.line === line || closedNames.has(last.tag?.name ?? "");

  return !isInterrupting && standsAlone && leavesTagOpen(pieces) ? pieces : [];
}

function shapesBlocks(
  state: StateBlock,
  { tag, verbatim }: Piece,
  fillsLine: boolean,
): boolean {
  if (!tag) {
    return true;
  }
  if (verbatim !== undefined) {
    return true;
  }

  if (tag.kind === "close") {
    const isOpen = findOpenTags(state).some(({ name }) => name === tag.name);

    return isOpen || (isBlock(tag.name) && !isCapitalised(tag.name));
  }

  return (
    isBlock(tag.name) ||
    (fillsLine && (isCapitalised(tag.name) || OPAQUE_ELEMENTS.has(tag.name)))
  );
}

function leavesTagOpen(pieces: Piece[]): boolean {
  const opened = pieces.filter(({ tag }) => tag?.kind === "open");
  const closed = pieces.filter(({ tag }) => tag?.kind === "close");

  return opened.length > closed.length;
}

function pushPiece(state: StateBlock, piece: Piece, indent: number): void {
  const { tag, verbatim } = piece;

  if (!tag) {
    return;
  }

  if (tag.name !== "pre" || verbatim === undefined) {
    state.push("tag", "", 0).meta = { tag, indent };
    return;
  }

  const info = /class(?:Name)?="language-(\w+)/.exec(verbatim)?.[1] ?? "";
  const code = verbatim
    .replace(/<br ?\/?>/g, "\n")
    .replace(/<\/?(?:a|b|code|em|i|kbd|samp|span|strong|var)(?: [^<>]*)?>/g, "")
    .replace(/^\n/, "");

  pushNode(state, {
    type: "code",
    info,
    value: decodeEntities(code),
    offset: tag.offset,
  });
}

function parseRestOfLine(
  state: StateBlock,
  { tag, line, next }: Piece,
  endLine: number,
): void {
  withLineFrom(state, line, next, () => {
    if (!tag || isCapitalised(tag.name)) {
      parseBlock(state, line, endLine);
      return;
    }

    // After HTML it is bare text: "<td>- 1</td>" holds no list.
    const parseParagraph = state.md.block.ruler.getRules("").at(-1);
    const first = state.tokens.length;

    parseParagraph?.(state, line, endLine, false);

    for (const token of state.tokens.slice(first)) {
      token.hidden = true;
    }
  });
}
