import type { Element } from "hast";

import { element, text } from "../html/hast";
import type { FenceInfo } from "./fence-info";
import { renderCode } from "./highlight";
import { applyMarkerComments } from "./marker-comments";

/** Code that does not run, with its title and a Copy button. */
export function renderCodeBlock(written: string, info: FenceInfo): Element {
  const { code, marked } = applyMarkerComments(written);
  const isMarked = (line: number): boolean =>
    marked.has(line) || info.isMarked(line);

  const title = element("div", { className: ["code-title"] }, [
    text(info.title),
  ]);
  const copy = element("button", {
    type: "button",
    className: ["code-copy"],
    ariaLabel: "Copy code",
  });

  const block = element("div", { className: ["code-block"] }, [
    ...(info.title ? [title] : []),
    copy,
    renderCode(code, { ...info, isMarked }),
  ]);

  return { ...block, data: { code: code.trimEnd() } };
}
