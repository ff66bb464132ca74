import { useEffect, useEffectEvent } from "react";

/** Listens on an element that React did not render, ahead of its children. */
export function useListener<Type extends keyof HTMLElementEventMap>(
  target: HTMLElement,
  type: Type,
  listener: (event: HTMLElementEventMap[Type]) => void,
): void {
  const onEvent = useEffectEvent(listener);

  useEffect(() => {
    const handle = (event: HTMLElementEventMap[Type]): void => onEvent(event);
    target.addEventListener(type, handle, true);

    return () => target.removeEventListener(type, handle, true);
  }, [target, type]);
}
