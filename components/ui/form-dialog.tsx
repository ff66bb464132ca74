"use client";

import type { ReactNode } from "react";
import { Button } from "./button";
import { Dialog } from "./dialog";
import { Form, type FormValues } from "./form";

/** Asks before acting, with or without fields; closes once that succeeded. */
export function FormDialog({
  title,
  submitLabel,
  isDestructive,
  onSubmit,
  onClose,
  children,
}: {
  title: string;
  submitLabel: string;
  isDestructive?: boolean;
  onSubmit(values: FormValues): Promise<unknown>;
  onClose(): void;
  children?: ReactNode;
}): ReactNode {
  return (
    <Dialog title={title} onClose={onClose}>
      <Form
        submitLabel={submitLabel}
        isDestructive={isDestructive}
        onSubmit={(values) => onSubmit(values).then(onClose)}
        otherActions={<Button onClick={onClose}>Cancel</Button>}
      >
        {children}
      </Form>
    </Dialog>
  );
}
