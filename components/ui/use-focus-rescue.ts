import { useLayoutEffect, useRef, type RefObject } from "react";

/**
 * For an element that its own action may remove. If it goes while it has the
 * focus, that passes to the next row of its list, or to the nearest heading.
 */
export function useFocusRescue<
  Target extends HTMLElement,
>(): RefObject<Target | null> {
  const target = useRef<Target>(null);

  useLayoutEffect(() => {
    const element = target.current;

    return () => {
      if (element?.contains(document.activeElement)) {
        const heirs = listHeirs(element);

        // Only after this render is it known which of them are left.
        queueMicrotask(() => focusFirst(heirs));
      }
    };
  }, []);

  return target;
}

function listHeirs(element: HTMLElement): (Element | null | undefined)[] {
  const row = element.closest("li");
  const rows = [row, row?.nextElementSibling, row?.previousElementSibling];
  const areas = ["section, aside", "main"].map((name) => element.closest(name));

  return [
    ...rows,
    ...areas.map((area) => area?.querySelector("h1, h2") ?? area),
  ];
}

function focusFirst(heirs: (Element | null | undefined)[]): void {
  const heir = heirs.find((each) => each?.isConnected);

  if (heir instanceof HTMLElement) {
    heir.tabIndex = -1;
    heir.focus();
  }
}
