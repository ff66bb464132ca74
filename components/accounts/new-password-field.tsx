import type { ReactNode } from "react";
import { Field } from "@/components/ui/field";

export function NewPasswordField({
  label = "New password",
  name = "password",
}: {
  label?: string;
  name?: string;
}): ReactNode {
  return (
    <Field
      {...{ label, name }}
      type="password"
      hint="At least 8 characters."
      autoComplete="new-password"
      minLength={8}
      required
    />
  );
}
