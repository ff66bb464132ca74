import { useEffect, useLayoutEffect, useState } from "react";

import type { ExampleFrame } from "./example-frame";
import { findNextTab } from "./keys";

/** Works the stored tab list. Gives the open file's index, and its setter. */
export function useFileTabs({
  tabs,
  panels,
}: ExampleFrame): [number, (index: number) => void] {
  const [active, setActive] = useState(0);

  useLayoutEffect(() => {
    tabs.forEach((tab, index) => {
      tab.setAttribute("aria-selected", String(index === active));
      tab.setAttribute("tabindex", index === active ? "0" : "-1");
    });

    panels.forEach((panel, index) => {
      panel.toggleAttribute("data-active", index === active);
    });
  }, [tabs, panels, active]);

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;

    tabs.forEach((tab, index) => {
      function moveByKey(event: KeyboardEvent): void {
        const next = findNextTab(event, index, tabs.length);
        if (next === null) {
          return;
        }

        event.preventDefault();
        setActive(next);
        tabs[next]?.focus();
      }

      tab.addEventListener("click", () => setActive(index), { signal });
      tab.addEventListener("keydown", moveByKey, { signal });
    });

    return () => controller.abort();
  }, [tabs]);

  return [active, setActive];
}
