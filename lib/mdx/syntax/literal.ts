import { type Expression, parseExpressionAt, type SpreadElement } from "acorn";

import { toStorableText } from "../storable-text";

// Acorn recurses, and V8 ends the whole process if the stack runs out while it
// compiles a regular expression. No `catch` helps there.
const MAX_LENGTH = 2000;
const MAX_BRACKETS = 60;

/** The syntax tree of `code`, or null unless it is exactly one expression. */
export function parseExpression(code: string): Expression | null {
  if (code.length > MAX_LENGTH || code.split(/[([{]/).length > MAX_BRACKETS) {
    return null;
  }

  try {
    const tree = parseExpressionAt(code, 0, { ecmaVersion: "latest" });

    return code.slice(tree.end).trim() === "" ? tree : null;
  } catch {
    return null;
  }
}

/** The value that `code` spells out; undefined if it would have to be run. */
export function readLiteral(code: string): unknown {
  return toValue(parseExpression(code));
}

function toValue(node: Expression | SpreadElement | null): unknown {
  switch (node?.type) {
    case "Literal":
      if (node.regex || node.bigint) {
        return undefined;
      }

      return typeof node.value === "string"
        ? toStorableText(node.value)
        : node.value;

    case "TemplateLiteral":
      return node.expressions.length === 0
        ? toStorableText(node.quasis[0]?.value.cooked ?? "")
        : undefined;

    case "UnaryExpression": {
      const value = toValue(node.argument);

      return node.operator === "-" && typeof value === "number"
        ? -value
        : undefined;
    }

    case "ArrayExpression": {
      const items = node.elements.map(toValue);

      return items.includes(undefined) ? undefined : items;
    }

    case "ObjectExpression": {
      const entries = new Map<unknown, unknown>();

      for (const property of node.properties) {
        if (property.type !== "Property" || property.computed) {
          return undefined;
        }

        const { key } = property;
        const value = toValue(property.value);

        if (value === undefined) {
          return undefined;
        }

        entries.set(key.type === "Identifier" ? key.name : toValue(key), value);
      }

      return entries;
    }

    default:
      return undefined;
  }
}
