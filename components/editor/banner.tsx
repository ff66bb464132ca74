import { X } from "lucide-react";
import { useState, type ComponentProps, type ReactNode } from "react";
import { Notice } from "@/components/ui/notice";

/** A notice across the editor. Room is scarce there, so it can be put away. */
export function Banner({
  tone,
  children,
}: Pick<ComponentProps<typeof Notice>, "tone" | "children">): ReactNode {
  const [isDismissed, setDismissed] = useState(false);

  if (isDismissed) {
    return null;
  }

  return (
    <div className="relative border-b">
      <Notice tone={tone} className="rounded-none! px-4! py-2! pr-11!">
        {children}
      </Notice>

      {tone !== "error" && (
        <button
          type="button"
          aria-label="Dismiss"
          onClick={() => setDismissed(true)}
          className="absolute top-0 right-1 grid size-10 place-items-center text-muted hover:text-ink"
        >
          <X aria-hidden className="size-4" />
        </button>
      )}
    </div>
  );
}

export function BannerAction(props: ComponentProps<"button">): ReactNode {
  return (
    <button
      type="button"
      className="font-medium underline underline-offset-2"
      {...props}
    />
  );
}
