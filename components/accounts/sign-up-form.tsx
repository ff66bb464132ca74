"use client";

import type { ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { Field } from "@/components/ui/field";
import { Form, type FormValues } from "@/components/ui/form";
import { NewPasswordField } from "./new-password-field";

export function SignUpForm({
  returnPath,
  setupToken,
}: {
  returnPath: string;
  /** Makes the account the wiki's first admin. */
  setupToken?: string;
}): ReactNode {
  async function signUp(values: FormValues): Promise<void> {
    await callApi("POST", "/users", { ...values, setupToken });
    location.assign(returnPath);
  }

  return (
    <Form submitLabel="Create account" isFullWidth onSubmit={signUp}>
      <Field
        label="Name"
        name="name"
        hint="Shown beside your edits."
        autoComplete="name"
        maxLength={80}
        required
      />
      <Field
        label="Email"
        name="email"
        type="email"
        hint="Never shown to readers."
        autoComplete="username"
        required
      />
      <NewPasswordField label="Password" />
    </Form>
  );
}
