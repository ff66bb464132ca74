/**
 * Acts where a browser's default action would: after the last listener that
 * the event reaches, unless one of them prevented it.
 */
export function addDefaultAction<Type extends "click" | "keypress">(
  type: Type,
  act: (event: WindowEventMap[Type], path: EventTarget[]) => void,
): void {
  window.addEventListener(type, follow, { capture: true });

  function follow(event: WindowEventMap[Type]): void {
    const path = event.composedPath();
    const last = event.bubbles ? window : path[0];

    function check(seen: Event): void {
      const isOver = event.eventPhase === Event.NONE;
      const isLast =
        seen === event && (event.cancelBubble || event.currentTarget === last);

      if (isOver || isLast) {
        path.forEach((target) => target.removeEventListener(type, check));
      }

      if (isLast && !event.defaultPrevented) {
        act(event, path);
      }
    }

    path.forEach((target) => target.addEventListener(type, check));
  }
}
