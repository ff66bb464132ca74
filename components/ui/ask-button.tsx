"use client";

import { useRouter } from "next/navigation";
import { useState, type ComponentProps, type ReactNode } from "react";
import { Button } from "./button";
import type { FormValues } from "./form";
import { FormDialog } from "./form-dialog";
import { useFocusRescue } from "./use-focus-rescue";
import { useHydrated } from "./use-hydrated";

/** A button that asks before it acts, and then refreshes the page. */
export function AskButton({
  label,
  subject,
  variant,
  isLeaving,
  onSubmit,
  ...dialog
}: Omit<ComponentProps<typeof FormDialog>, "onClose"> & {
  label: string;
  /** Tells the button from its like in a list, for those who cannot see the row. */
  subject?: string;
  variant?: "quiet";
  /** `onSubmit` opens another page, which a refresh could cut short. */
  isLeaving?: boolean;
}): ReactNode {
  const router = useRouter();
  const button = useFocusRescue<HTMLButtonElement>();
  const [isOpen, setOpen] = useState(false);
  const isReady = useHydrated();

  async function submit(values: FormValues): Promise<void> {
    await onSubmit(values);

    if (!isLeaving) {
      router.refresh();
    }
  }

  return (
    <>
      <Button
        ref={button}
        variant={variant ?? (dialog.isDestructive ? "danger" : "secondary")}
        aria-label={subject && `${label} ${subject}`}
        disabled={!isReady}
        onClick={() => setOpen(true)}
      >
        {label}
      </Button>

      {isOpen && (
        <FormDialog
          {...dialog}
          onSubmit={submit}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
