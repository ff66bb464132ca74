"use client";

import { Dialog as Base } from "@base-ui/react/dialog";
import { clsx } from "clsx";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { buttonClasses } from "./button";

/** Open while it is rendered. A sheet from the bottom on a phone. */
export function Dialog({
  title,
  isWide,
  onClose,
  children,
}: {
  title: string;
  isWide?: boolean;
  onClose(): void;
  children: ReactNode;
}): ReactNode {
  return (
    <Base.Root open onOpenChange={onClose}>
      <Base.Portal>
        <Base.Backdrop className="fixed inset-0 z-50 bg-scrim" />
        <Base.Popup
          className={clsx(
            "fixed inset-x-0 bottom-0 z-50 mx-auto max-h-[88dvh] overflow-y-auto rounded-t-2xl border bg-page p-5 text-sm leading-6 shadow-2xl outline-none",
            "md:top-[10dvh] md:bottom-auto md:max-h-[80dvh] md:rounded-2xl md:p-6",
            isWide ? "max-w-5xl" : "md:max-w-lg",
          )}
        >
          <Base.Title className="mb-4 pr-10 text-lg font-semibold text-ink">
            {title}
          </Base.Title>

          {children}

          <Base.Close
            aria-label="Close"
            className={buttonClasses({
              variant: "quiet",
              isIcon: true,
              className: "absolute top-3 right-3 md:top-5 md:right-4",
            })}
          >
            <X aria-hidden />
          </Base.Close>
        </Base.Popup>
      </Base.Portal>
    </Base.Root>
  );
}

export function DialogActions({
  children,
}: {
  children: ReactNode;
}): ReactNode {
  return <div className="mt-6 flex flex-wrap gap-2">{children}</div>;
}
