import type { Element } from "hast";

import { element, text } from "../html/hast";
import type { FenceInfo } from "./fence-info";
import { renderCode } from "./highlight";

/** Code that does not run, with its title and a Copy button. */
export function renderCodeBlock(code: string, info: FenceInfo): Element {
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
    renderCode(code, info),
  ]);

  return { ...block, data: { code: code.trimEnd() } };
}
