import type { StateBlock } from "markdown-it";

/** The offset of a line's first character past prefixes and indentation. */
export function startOf(state: StateBlock, line: number): number {
  return (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
}

export function endOf(state: StateBlock, line: number): number {
  return state.eMarks[line] ?? state.src.length;
}

export function textOf(state: StateBlock, line: number): string {
  return state.src.slice(startOf(state, line), endOf(state, line));
}

export function indentOf(state: StateBlock, line: number): number {
  return state.sCount[line] ?? 0;
}

/** Whether a line starts with `prefix` and is not indented as code. */
export function opensWith(
  state: StateBlock,
  line: number,
  prefix: string,
): boolean {
  return (
    indentOf(state, line) - state.blkIndent < 4 &&
    state.src.startsWith(prefix, startOf(state, line))
  );
}

/** Parses the one block that starts at `line`. */
export function parseBlock(
  state: StateBlock,
  line: number,
  endLine: number,
): void {
  state.md.block.ruler
    .getRules("")
    .some((rule) => rule(state, line, endLine, false));
}

/** Calls `parse` with a line that seems to start at `offset`. */
export function withLineFrom(
  state: StateBlock,
  line: number,
  offset: number,
  parse: () => void,
): void {
  const { bMarks, tShift, sCount } = state;
  const saved = [
    bMarks[line] ?? 0,
    tShift[line] ?? 0,
    sCount[line] ?? 0,
  ] as const;

  [bMarks[line], tShift[line], sCount[line]] = [offset, 0, state.blkIndent];
  state.line = line;
  parse();
  [bMarks[line], tShift[line], sCount[line]] = saved;
}

/** Finds where the fence that opens at `line` ends; null if none opens. */
export function scanFence(
  state: StateBlock,
  line: number,
  endLine: number,
): { marker: string; info: string; end: number; isClosed: boolean } | null {
  const text = textOf(state, line);
  const marker = /^(?:`{3,}|~{3,})/.exec(text)?.[0];

  if (!marker) {
    return null;
  }

  const info = text.slice(marker.length);

  if (marker.startsWith("`") && info.includes("`")) {
    return null;
  }

  for (let end = line + 1; end < endLine; end += 1) {
    if (state.isEmpty(end)) {
      continue;
    }

    if (indentOf(state, end) < state.blkIndent) {
      return { marker, info, end, isClosed: false };
    }

    const candidate = textOf(state, end);
    const isClosed =
      candidate.startsWith(marker) &&
      /^(?:`+|~+)\s*$/.test(candidate) &&
      indentOf(state, end) - indentOf(state, line) < 4;

    if (isClosed) {
      return { marker, info, end, isClosed };
    }
  }

  return { marker, info, end: endLine, isClosed: false };
}
