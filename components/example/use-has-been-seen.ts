import { useEffect, useState } from "react";

/** Becomes true when the element first nears the screen, and stays so. */
export function useHasBeenSeen(element: HTMLElement | null): boolean {
  const [hasBeenSeen, setHasBeenSeen] = useState(false);

  useEffect(() => {
    if (!element || hasBeenSeen) {
      return;
    }

    const observer = new IntersectionObserver(
      (entries) => {
        if (entries.some((entry) => entry.isIntersecting)) {
          setHasBeenSeen(true);
        }
      },
      { rootMargin: "200px" },
    );

    observer.observe(element);
    return () => observer.disconnect();
  }, [element, hasBeenSeen]);

  return hasBeenSeen;
}
