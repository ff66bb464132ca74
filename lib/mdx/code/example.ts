import { createHash } from "node:crypto";

import type { Element } from "hast";

import type { Example } from "@/sandbox/example";

import { renderExampleMarkup } from "../example-markup";
import type { RenderContext } from "../html/context";
import type { CodeNode } from "../tree/nodes";
import { extensionOf, toExampleFiles } from "./example-files";
import { readFenceInfo } from "./fence-info";
import { renderCode } from "./highlight";

const MAX_EXAMPLE_BYTES = 500 * 1024;

/** Records the fences as one of the article's examples, and renders it. */
export function renderExample(
  fences: CodeNode[],
  { fails, preview }: Omit<Example, "files">,
  offset: number,
  { source, examples }: RenderContext,
): Element {
  const files = toExampleFiles(fences, source);
  const code = files.map((file) => file.code).join("\n");
  const hash = createHash("sha256")
    .update(JSON.stringify([files, fails, preview]))
    .digest("hex")
    .slice(0, 24);

  if (Buffer.byteLength(code) > MAX_EXAMPLE_BYTES) {
    source.warn(
      offset,
      "This example is larger than 500 kB, so it cannot run.",
    );
  }

  const { line } = source.pointAt(offset);
  const example = { files, fails, preview, line, hash };
  const blocks = files.map((file, index) =>
    renderCode(file.code, {
      language: extensionOf(file.path),
      isMarked: readFenceInfo(fences[index]?.info ?? "").isMarked,
    }),
  );

  const markup = renderExampleMarkup(example, examples.length, blocks);

  examples.push(example);

  return { ...markup, data: { code } };
}
