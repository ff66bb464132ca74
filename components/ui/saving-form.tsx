import { useState, type ComponentProps, type ReactNode } from "react";
import { Form, type FormValues } from "./form";
import { Notice } from "./notice";

/** A form that stays on the page, and says `confirmation` until it is changed again. */
export function SavingForm({
  confirmation,
  onSubmit,
  ...props
}: ComponentProps<typeof Form> & { confirmation: ReactNode }): ReactNode {
  const [isSaved, setSaved] = useState(false);

  async function save(
    values: FormValues,
    form: HTMLFormElement,
  ): Promise<void> {
    setSaved(false);
    await onSubmit(values, form);
    setSaved(true);
  }

  return (
    <div className="max-w-md" onChange={() => setSaved(false)}>
      <Form onSubmit={save} {...props} />

      <div role="status">
        {isSaved && (
          <Notice tone="success" className="mt-4">
            {confirmation}
          </Notice>
        )}
      </div>
    </div>
  );
}
