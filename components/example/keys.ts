type KeyPress = Pick<KeyboardEvent, "key" | "ctrlKey" | "metaKey" | "altKey">;

export function isRunShortcut(event: KeyPress): boolean {
  return event.key === "Enter" && (event.ctrlKey || event.metaKey);
}

/** The tab that a key press leads to, or null if it is not for a tab list. */
export function findNextTab(
  event: KeyPress,
  active: number,
  count: number,
): number | null {
  if (event.altKey || event.ctrlKey || event.metaKey) {
    return null;
  }

  const targets: Record<string, number> = {
    ArrowLeft: (active + count - 1) % count,
    ArrowRight: (active + 1) % count,
    Home: 0,
    End: count - 1,
  };

  return targets[event.key] ?? null;
}
