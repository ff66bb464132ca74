const STORAGE_KEY = "greenbar.theme";

/** Runs in <head>, so that the page is never painted in the wrong theme. */
export const APPLY_THEME_SCRIPT = `try{var t=localStorage.getItem("${STORAGE_KEY}");if(t)document.documentElement.dataset.theme=t}catch{}`;

/** Does what that script does, for a page that came without it. */
export function applyTheme(): void {
  try {
    const theme = localStorage.getItem(STORAGE_KEY);

    if (theme) {
      document.documentElement.dataset.theme = theme;
    }
  } catch {
    // Without storage there is no choice to apply.
  }
}

/** Switching back to the system's theme forgets the choice. */
export function toggleTheme(): void {
  const { dataset } = document.documentElement;
  const isSystemDark = matchMedia("(prefers-color-scheme: dark)").matches;
  const system = isSystemDark ? "dark" : "light";
  const next = (dataset.theme ?? system) === "dark" ? "light" : "dark";

  dataset.theme = next;

  try {
    if (next === system) {
      localStorage.removeItem(STORAGE_KEY);
    } else {
      localStorage.setItem(STORAGE_KEY, next);
    }
  } catch {
    // Without storage the choice lasts for this page.
  }
}
