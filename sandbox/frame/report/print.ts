import { format, plugins } from "pretty-format";

const COMMON = {
  plugins: [plugins.DOMElement, plugins.DOMCollection],
  callToJSON: false,
  escapeString: false,
  maxWidth: 200,
};

/** One member a line and keys sorted, so that two values can be compared. */
export function printForDiff(value: unknown): string {
  return print(value, { ...COMMON, maxDepth: 8, printBasicPrototype: false });
}

export function printOnOneLine(value: unknown): string {
  return print(value, { ...COMMON, maxDepth: 4, min: true, compareKeys: null });
}

function print(value: unknown, options: Parameters<typeof format>[1]): string {
  try {
    return format(value, options);
  } catch {
    // A getter or a proxy threw.
    return "[unprintable value]";
  }
}
