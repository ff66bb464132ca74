"use client";

import { useId, useRef, type ReactNode } from "react";

export const menuItemClasses =
  "flex min-h-11 w-full items-center gap-2.5 rounded-md px-2.5 text-left text-sm text-text hover:bg-hover hover:text-ink md:min-h-9 [&>svg]:size-4 [&>svg]:text-muted";

const WIDTH = 232;

/**
 * A button that opens a list of links and buttons. It is a native popover,
 * which brings light dismissal and focus order at no cost in script.
 */
export function Menu({
  label,
  trigger,
  className,
  children,
}: {
  label: string;
  trigger: ReactNode;
  className: string;
  children: ReactNode;
}): ReactNode {
  const id = `gb-${useId()}`;
  const panel = useRef<HTMLDivElement>(null);

  function placeUnder(button: HTMLElement): void {
    const { right, bottom } = button.getBoundingClientRect();

    Object.assign(panel.current?.style ?? {}, {
      margin: "0",
      top: `${bottom + window.scrollY + 6}px`,
      // In CSS, so that it stays on a screen that is turned meanwhile.
      left: `clamp(8px, ${right - WIDTH}px, 100vw - ${WIDTH + 8}px)`,
    });
  }

  return (
    <>
      <button
        type="button"
        aria-label={label}
        popoverTarget={id}
        onClick={(event) => placeUnder(event.currentTarget)}
        className={className}
      >
        {trigger}
      </button>

      <div
        ref={panel}
        id={id}
        popover="auto"
        onClick={() => panel.current?.hidePopover()}
        style={{ width: WIDTH }}
        className="absolute m-auto rounded-xl border bg-raised p-1.5 shadow-xl"
      >
        {children}
      </div>
    </>
  );
}
