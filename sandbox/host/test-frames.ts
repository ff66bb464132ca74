import { Frame } from "./frame";

// Browsers throttle a frame that is hidden or off screen, so this one is in
// view but transparent. Being fixed, it cannot scroll the page.
const STYLE =
  "position:fixed;top:0;left:0;width:800px;max-width:none;height:600px;border:0;opacity:0;pointer-events:none;z-index:-1";

let spare: Frame | null = null;

export function keepSpareFrame(): void {
  if (!spare?.isUsable) {
    spare?.close();
    spare = openTestFrame();
  }
}

/** A frame in which nothing has run yet. */
export function takeTestFrame(): Frame {
  const frame = spare?.isUsable ? spare : openTestFrame();

  if (frame === spare) {
    spare = null;
  }

  return frame;
}

function openTestFrame(): Frame {
  const frame = new Frame("Test sandbox");

  frame.element.style.cssText = STYLE;
  frame.element.tabIndex = -1;
  frame.element.setAttribute("aria-hidden", "true");
  document.body.append(frame.element);
  frame.send({ type: "warm" });

  return frame;
}
