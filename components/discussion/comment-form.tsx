import type { KeyboardEvent, ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { TextAreaField } from "@/components/ui/field";
import { Form, type FormValues } from "@/components/ui/form";

function submitOnModEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    event.currentTarget.form?.requestSubmit();
  }
}

export function CommentForm({
  label,
  submitLabel,
  source,
  onSubmit,
  onCancel,
  children,
}: {
  label: string;
  submitLabel: string;
  source?: string;
  onSubmit(values: FormValues): Promise<void>;
  /** A form that can be cancelled was opened on request, and takes the focus. */
  onCancel?(): void;
  children?: ReactNode;
}): ReactNode {
  return (
    <Form
      submitLabel={submitLabel}
      onSubmit={(values, form) => onSubmit(values).then(() => form.reset())}
      otherActions={onCancel && <Button onClick={onCancel}>Cancel</Button>}
    >
      <TextAreaField
        label={label}
        name="source"
        hint="Markdown works, and @handle tells that person."
        dir="auto"
        defaultValue={source}
        autoFocus={Boolean(onCancel)}
        onKeyDown={submitOnModEnter}
        required
      />
      {children}
    </Form>
  );
}
