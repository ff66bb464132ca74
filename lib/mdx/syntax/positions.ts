import MarkdownIt, { type Token } from "markdown-it";

import { findLastAtMost, type SourceText } from "../source-text";
import { startOf } from "./lines";
import type { UrlSpan } from "./scan-tag";
import { matchAt } from "./scanning";
import { envOf } from "./state";

// A short row is padded to its table's width, so tokens can outgrow the text.
const MAX_BLOCK_TOKENS = 2_500_000;

const DEFINITION_LABEL = /\[(?:[^\]\\]|\\[^])*\]:[ \t]*(?:\n[ \t>]*)?/y;

/** markdown-it keeps no columns, so these states note where addresses are. */
export class BlockState extends MarkdownIt.StateBlock {
  override push(type: string, tag: string, nesting: -1 | 0 | 1): Token {
    const token = super.push(type, tag, nesting);
    const start = startOf(this, this.line);

    if (this.tokens.length > MAX_BLOCK_TOKENS) {
      envOf(this).source.refuse(
        start,
        "The article has too many blocks and table cells to be shown.",
      );
    }

    if (type === "reference_definition") {
      const label = matchAt(DEFINITION_LABEL, this.src, start)?.[0] ?? "";

      noteUrl(token, this, "link", start + label.length, (offset) => offset);
    }

    return token;
  }
}

export class InlineState extends MarkdownIt.StateInline {
  override push(type: string, tag: string, nesting: -1 | 0 | 1): Token {
    const token = super.push(type, tag, nesting);

    if (type === "link_open" || type === "image") {
      const { locate } = envOf(this);
      const isImage = type === "image";
      const isBracketed = !isImage && this.src[this.pos - 1] === "[";

      offsets.set(token, locate(isBracketed ? this.pos - 1 : this.pos));

      // The stock rule has narrowed the state to the link's text by now.
      const textEnd = isImage
        ? this.md.helpers.parseLinkLabel(this, this.pos + 1)
        : this.posMax;
      const gap = matchAt(/\]\(\s*/y, this.src, textEnd)?.[0];

      if (gap && (isImage || isBracketed)) {
        const kind = isImage ? "image" : "link";

        noteUrl(token, this, kind, textEnd + gap.length, locate);
      }
    }

    return token;
  }
}

/** Where a link or an image starts in the source. */
export const offsets = new WeakMap<Token, number>();

/** The address written at a link, an image or a definition. */
export const urls = new WeakMap<Token, UrlSpan>();

function noteUrl(
  token: Token,
  { md, src }: BlockState | InlineState,
  kind: UrlSpan["kind"],
  start: number,
  locate: (position: number) => number,
): void {
  const { ok, pos, str } = md.helpers.parseLinkDestination(
    src,
    start,
    src.length,
  );
  const bracket = src[start] === "<" ? 1 : 0;

  if (!ok) {
    return;
  }

  urls.set(token, {
    kind,
    url: str,
    start: locate(start + bracket),
    end: locate(pos - bracket),
  });
}

/**
 * Maps positions in a block's inline text back to the source. That text is the
 * source's own, less the prefixes of lines and the backslashes of table pipes.
 * A cell is looked for from `cellsFrom`, where the one before it ended.
 */
export function createLocator(
  source: SourceText,
  text: string,
  firstLine: number,
  cellsFrom: number | null,
): (position: number) => number {
  const positions: number[] = [];
  const found: number[] = [];
  let position = 0;
  let from = cellsFrom ?? 0;

  text.split(cellsFrom === null ? "\n" : "|").forEach((part, index) => {
    const words = part.trimStart();

    if (cellsFrom === null) {
      const lineEnd = source.startOfLine(firstLine + index + 1);

      from = source.text.lastIndexOf(words, lineEnd - words.length);
    } else {
      from = source.text.indexOf(words, from);
    }

    positions.push(position + part.length - words.length);
    found.push(from);
    position += part.length + 1;
    from += words.length;
  });

  return (target) => {
    const index = findLastAtMost(positions, target);

    return (found[index] ?? 0) + target - (positions[index] ?? 0);
  };
}
