import { useRef } from "react";

import { copyText } from "@/components/ui/copy-text";

import { type ExampleFrame, findPart, relabel } from "./example-frame";
import { useListener } from "./use-listener";

const FEEDBACK_MS = 1600;

export function useCopyButton(frame: ExampleFrame, text: string): void {
  const button = findPart(frame, "copy");
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);

  async function copy(): Promise<void> {
    if (await copyText(text)) {
      relabel(button, "Copied", "passed");
    } else {
      relabel(button, "Not copied", "warning");
    }

    clearTimeout(timer.current);
    timer.current = setTimeout(relabel, FEEDBACK_MS, button, "Copy", "copy");
  }

  useListener(button, "click", () => void copy());
}
