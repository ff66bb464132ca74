import { useEffect, useEffectEvent } from "react";

/** Ctrl-Enter saves. Ctrl-S is often pressed from habit, so it must not publish. */
export function useSaveKey(save: () => void): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const isInExample = (event.target as Element).closest?.(".prose");

    if (!(event.ctrlKey || event.metaKey) || isInExample) {
      return;
    }

    if (event.key === "s" || event.key === "Enter") {
      event.preventDefault();
    }

    if (event.key === "Enter") {
      event.stopPropagation();
      save();
    }
  });

  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);

    window.addEventListener("keydown", listener, true);

    return () => window.removeEventListener("keydown", listener, true);
  }, []);
}
