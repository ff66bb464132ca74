"use client";

import { useState, type ComponentProps, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { FormDialog } from "@/components/ui/form-dialog";
import { useHydrated } from "@/components/ui/use-hydrated";

/** A button that asks before it acts. `subject` tells it from its like in a list. */
export function AskButton({
  subject,
  variant,
  ...dialog
}: Omit<ComponentProps<typeof FormDialog>, "onClose"> & {
  subject: string;
  variant?: "quiet";
}): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const isReady = useHydrated();

  return (
    <>
      <Button
        variant={variant}
        aria-label={`${dialog.submitLabel} ${subject}`}
        disabled={!isReady}
        onClick={() => setOpen(true)}
      >
        {dialog.submitLabel}
      </Button>
      {isOpen && <FormDialog {...dialog} onClose={() => setOpen(false)} />}
    </>
  );
}
