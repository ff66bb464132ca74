import type { StateBlock } from "markdown-it";

import { opensWith, startOf, textOf } from "./lines";
import { envOf } from "./state";

const MAX_LINES = 300;

const NAME = String.raw`[\w$]+`;
const NAMES = String.raw`\{[\w$\s,]*\}`;
const BINDING = String.raw`(?:${NAME}|${NAMES}|\*\s*as\s+${NAME})`;
const MODULE = String.raw`(?:"[^"\n]*"|'[^'\n]*')(?:\s*with\s*\{[^{}]*\})?`;
const END = String.raw`[ \t]*(?:;.*|//.*)?(?=\n|$)`;

// The shapes are strict, because sentences also start with these two words.
const WHOLE_STATEMENT = new RegExp(
  `^(?:${[
    String.raw`import\s*${MODULE}`,
    String.raw`import\b\s*(?:type\s+)?${BINDING}(?:\s*,\s*${BINDING})?\s*from\s*${MODULE}`,
    String.raw`export\s*(?:${NAMES}|\*(?:\s*as\s+${NAME})?)\s*from\s*${MODULE}`,
    String.raw`export\s*${NAMES}`,
    String.raw`export\s+default\s+${NAME}`,
  ].join("|")})${END}`,
);

const DECLARATION = new RegExp(
  String.raw`^export\s+(?:${[
    String.raw`(?:const|let|var)\s+(?:${NAME}\s*[=:]|[{[])`,
    String.raw`(?:default\s+)?(?:async\s+)?function\b[\s*]*(?:${NAME}\s*)?\(`,
    String.raw`(?:default\s+)?class\s+(?:${NAME}\s*)?(?:\{|extends\b)`,
    String.raw`default\s+(?:[({[<"']|[\w$.]+(?:\(|\s*=>))`,
  ].join("|")})`,
);

/** Drops MDX's `import` and `export` statements. */
export function parseStatement(
  state: StateBlock,
  line: number,
  endLine: number,
): boolean {
  const keyword = ["import", "export"].find((word) =>
    opensWith(state, line, word),
  );

  // In a list or a quotation, it is an author who is showing a statement.
  if (!keyword || state.level > 0) {
    return false;
  }

  const length = measure(state, line, Math.min(endLine, line + MAX_LINES));

  if (length === 0) {
    return false;
  }

  envOf(state).source.warn(
    startOf(state, line),
    `This ${keyword} statement is left out: articles run no code, and components need no import.`,
  );
  state.line = line + length;

  return true;
}

/** How many lines the statement takes; zero if it is none. */
function measure(state: StateBlock, first: number, endLine: number): number {
  const isDeclaration = DECLARATION.test(textOf(state, first));
  const lines: string[] = [];
  let depth = 0;

  for (let line = first; line < endLine; line += 1) {
    const text = textOf(state, line);

    lines.push(text);
    depth += countOpenBrackets(text);

    if (depth > 0) {
      continue;
    }

    if (!isDeclaration) {
      return WHOLE_STATEMENT.test(lines.join("\n")) ? lines.length : 0;
    }
    if (state.isEmpty(line + 1) || !continues(text, textOf(state, line + 1))) {
      return lines.length;
    }
  }

  return 0;
}

function continues(line: string, next: string): boolean {
  return (
    /[=>,.?:&|+]$/.test(line.trimEnd()) || /^(?:[.?{]|: |&&|\|\|)/.test(next)
  );
}

function countOpenBrackets(line: string): number {
  const code = line.replace(/"[^"]*"|'[^']*'|`[^`]*`/g, "");

  return code.split(/[({[]/).length - code.split(/[)}\]]/).length;
}
