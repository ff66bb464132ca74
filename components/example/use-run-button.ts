import { useEffect, useEffectEvent } from "react";

import { type ExampleFrame, findPart } from "./example-frame";
import { isRunShortcut } from "./keys";
import { useListener } from "./use-listener";

/** Calls `run` for the button, its shortcut, and a press that came early. */
export function useRunButton(frame: ExampleFrame, run: () => void): void {
  const button = findPart(frame, "run");
  const runEarlyPress = useEffectEvent(run);

  useListener(button, "click", run);

  useListener(frame.element, "keydown", (event) => {
    if (!isRunShortcut(event)) {
      return;
    }

    event.preventDefault();
    event.stopPropagation();
    run();
  });

  useEffect(() => {
    const pressed = findPart(frame, "pressed");
    const wasPressed = pressed.matches(":popover-open");

    button.removeAttribute("popovertarget");
    button.setAttribute("aria-keyshortcuts", "Control+Enter Meta+Enter");
    button.setAttribute("title", "Ctrl+Enter or ⌘Enter");

    if (wasPressed) {
      pressed.hidePopover();
      runEarlyPress();
    }
  }, [frame, button]);
}
