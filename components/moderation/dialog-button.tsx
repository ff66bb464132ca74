"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import type { FormValues } from "@/components/ui/form";
import { FormDialog } from "@/components/ui/form-dialog";
import { useHydrated } from "@/components/ui/use-hydrated";

/** A button that asks before it acts, and then refreshes the page. */
export function DialogButton({
  label,
  title,
  submitLabel,
  isDestructive,
  onSubmit,
  children,
}: {
  label: string;
  title: string;
  submitLabel: string;
  isDestructive?: boolean;
  onSubmit(values: FormValues): Promise<unknown>;
  children: ReactNode;
}): ReactNode {
  const router = useRouter();
  const [isOpen, setOpen] = useState(false);

  return (
    <>
      <Button
        variant={isDestructive ? "danger" : "secondary"}
        disabled={!useHydrated()}
        onClick={() => setOpen(true)}
      >
        {label}
      </Button>

      {isOpen && (
        <FormDialog
          {...{ title, submitLabel, isDestructive }}
          onSubmit={(values) => onSubmit(values).then(() => router.refresh())}
          onClose={() => setOpen(false)}
        >
          {children}
        </FormDialog>
      )}
    </>
  );
}
