import type { MarkdownIt, Token } from "markdown-it";

import type { SourceText } from "../source-text";
import { createLocator } from "./positions";
import { normaliseName } from "./scan-tag";
import { createFinder } from "./scanning";
import type { ParseEnv } from "./state";
import { WIKI_LINK } from "./wiki-links";

const WIKI_LINKS = new RegExp(WIKI_LINK.source, "gu");

/** Block tokens, with inline tokens as the children of those that have text. */
export function tokenize(parser: MarkdownIt, source: SourceText): Token[] {
  const tokens: Token[] = [];
  const env: ParseEnv = {
    source,
    find: createFinder(source.text),
    closedNames: findClosedNames(source.text),
    footnotes: new Set(),
    open: { tags: [], tokensSeen: 0 },
    locate: (position) => position,
  };

  // The pipe of [[slug|label]] must not split a table cell. The text has no
  // NUL of its own, so one stands in for the pipe while blocks are found.
  const masked = source.text.replace(WIKI_LINKS, (link) =>
    link.replace(/(?<![\\ ])\|/, "\0"),
  );

  parser.block.parse(masked, parser, env, tokens);

  for (const token of tokens) {
    token.content = token.content.replaceAll("\0", "|");
    token.info = token.info.replaceAll("\0", "|");
  }

  for (const reference of Object.values(env.references ?? {})) {
    reference.title = reference.title.replaceAll("\0", "|");
  }

  tokenizeInline(parser, tokens, env);

  return tokens;
}

function findClosedNames(text: string): Set<string> {
  const endTags = text.matchAll(/<\/([A-Za-z][\w.-]*)\s*>/g);

  return new Set(Array.from(endTags, ([, name = ""]) => normaliseName(name)));
}

function tokenizeInline(
  parser: MarkdownIt,
  tokens: Token[],
  env: ParseEnv,
): void {
  let cellsFrom = 0;

  for (const token of tokens) {
    const line = token.map?.[0];

    if (token.type === "tr_open") {
      cellsFrom = env.source.startOfLine(line ?? 0);
    }
    if (token.type !== "inline" || token.content === "") {
      continue;
    }

    // Only the text of a table cell comes without a line.
    const isCell = line === undefined;
    const from = isCell ? cellsFrom : null;
    let locate: ParseEnv["locate"] | undefined;

    // Most text is never asked where it stands.
    env.locate = (position): number => {
      locate ??= createLocator(env.source, token.content, line ?? 0, from);

      return locate(position);
    };
    token.children = [];
    parser.inline.parse(token.content, parser, env, token.children);

    if (isCell) {
      cellsFrom = env.locate(token.content.length);
    }
  }
}
