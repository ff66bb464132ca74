import type { StateBlock } from "markdown-it";

import { CALLOUT_TYPES } from "../vocabulary";
import { endOf, indentOf, opensWith, startOf, textOf } from "./lines";
import { findOpenTags } from "./open-tags";
import { DIRECTIVE, envOf, type Tag } from "./state";

const ELEMENTS = new Map([
  ["details", "Details"],
  ["code-group", "Tabs"],
  ["raw", "div"],
  ["v-pre", "div"],
]);

/** `:::tip[Title]`, `::: tip Title` and the `:::` that ends them. */
export function parseDirective(
  state: StateBlock,
  line: number,
  _endLine: number,
  silent: boolean,
): boolean {
  if (!opensWith(state, line, DIRECTIVE)) {
    return false;
  }

  const raw = textOf(state, line).trimEnd();
  const [head = "", type] = /^:+[ \t]*([a-z][\w-]*)?/i.exec(raw) ?? [];
  const isEnd =
    head === raw && findOpenTags(state).some(({ name }) => name === DIRECTIVE);

  if (type ? isSentence(state, line, head, type) : !isEnd) {
    return false;
  }
  if (silent) {
    return true;
  }

  const { title, attributes } = splitTitle(raw.slice(head.length).trim());
  const tag: Tag = {
    name: DIRECTIVE,
    element: ELEMENTS.get(type?.toLowerCase() ?? "") ?? "Callout",
    kind: type ? "open" : "close",
    props: new Map<string, unknown>([
      ["type", type],
      ["title", /title="([^"]*)"/.exec(attributes)?.[1]],
      ["open", /\bopen\b/.test(attributes)],
    ]),
    computed: [],
    hasValues: false,
    urls: [],
    raw,
    offset: startOf(state, line),
    isFlow: true,
  };

  state.push("tag", "", 0).meta = { tag, indent: indentOf(state, line) };
  state.line = line + 1;

  if (title) {
    pushTitle(state, line, title);
  }

  return true;
}

/** "::: is three colons" names no block, and nothing closes it. */
function isSentence(
  state: StateBlock,
  line: number,
  head: string,
  type: string,
): boolean {
  const name = type.toLowerCase();

  return (
    /\s/.test(head) &&
    !ELEMENTS.has(name) &&
    !CALLOUT_TYPES.has(name) &&
    envOf(state).find(DIRECTIVE, endOf(state, line)) < 0
  );
}

function splitTitle(text: string): { title: string; attributes: string } {
  const attributes = /\{(?:[.#]|open\b|\w+=)[^{}]*\}$/.exec(text)?.[0] ?? "";
  const title = text.slice(0, text.length - attributes.length).trim();
  const isBracketed = title.startsWith("[") && title.endsWith("]");

  return { title: isBracketed ? title.slice(1, -1) : title, attributes };
}

/** A title may hold Markdown, so it becomes a `<summary>` child. */
function pushTitle(state: StateBlock, line: number, title: string): void {
  state.push("summary_open", "summary", 1).map = [line, line + 1];

  const inline = state.push("inline", "", 0);

  inline.content = title.trim();
  inline.map = [line, line + 1];
  state.push("summary_close", "summary", -1);
}
