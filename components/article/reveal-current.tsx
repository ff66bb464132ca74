"use client";

import { useEffect } from "react";

/** Scrolls a long navigation tree, and only that, to the current page. */
export function RevealCurrent(): null {
  useEffect(() => {
    const link = document.querySelector<HTMLElement>(".tree [aria-current]");
    const drawer = link?.closest(".drawer");

    if (!link || !drawer) {
      return;
    }

    const reveal = (): void => {
      if (link.offsetTop + link.offsetHeight > drawer.clientHeight) {
        drawer.scrollTop = link.offsetTop - drawer.clientHeight / 2;
      }
    };

    reveal();
    drawer.addEventListener("toggle", reveal);

    return () => drawer.removeEventListener("toggle", reveal);
  }, []);

  return null;
}
