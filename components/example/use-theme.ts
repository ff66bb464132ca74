import { useSyncExternalStore } from "react";

const PREFERS_DARK = "(prefers-color-scheme: dark)";

/** The theme in force: the reader's choice, else the system's. */
export function useTheme(): "light" | "dark" {
  return useSyncExternalStore(subscribe, readTheme, () => "light");
}

function readTheme(): "light" | "dark" {
  const { theme } = document.documentElement.dataset;
  if (theme === "light" || theme === "dark") {
    return theme;
  }

  return matchMedia(PREFERS_DARK).matches ? "dark" : "light";
}

function subscribe(onChange: () => void): () => void {
  const media = matchMedia(PREFERS_DARK);
  const observer = new MutationObserver(onChange);

  media.addEventListener("change", onChange);
  observer.observe(document.documentElement, {
    attributeFilter: ["data-theme"],
  });

  return () => {
    media.removeEventListener("change", onChange);
    observer.disconnect();
  };
}
