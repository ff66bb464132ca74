import type { StateInline } from "markdown-it";

// Delimiters pair by marker, and one tilde must not pair with two.
const MARKERS = [-1, -2];

/** GitHub strikes text through between one tilde or two. */
export function parseTildes(state: StateInline, silent: boolean): boolean {
  if (silent || state.src[state.pos] !== "~") {
    return false;
  }

  const run = state.scanDelims(state.pos, true);
  const marker = MARKERS[run.length - 1];

  state.push("text", "", 0).content = "~".repeat(run.length);
  state.pos += run.length;

  if (marker) {
    state.delimiters.push({
      marker,
      length: 0,
      token: state.tokens.length - 1,
      end: -1,
      open: run.can_open,
      close: run.can_close,
    });
  }

  return true;
}

export function resolveTildes(state: StateInline): void {
  const nested = state.tokens_meta.map((meta) => meta?.delimiters);

  for (const delimiters of [state.delimiters, ...nested]) {
    for (const { marker, token, end } of delimiters ?? []) {
      const opener = state.tokens[token];
      const closer = state.tokens[delimiters?.[end]?.token ?? -1];

      if (!MARKERS.includes(marker) || !opener || !closer) {
        continue;
      }

      Object.assign(opener, { type: "del_open", tag: "del", nesting: 1 });
      Object.assign(closer, { type: "del_close", tag: "del", nesting: -1 });
    }
  }
}
