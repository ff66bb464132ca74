"use client";

import type { ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { Field } from "@/components/ui/field";
import { Form, type FormValues } from "@/components/ui/form";

export function SignInForm({ returnPath }: { returnPath: string }): ReactNode {
  async function signIn(values: FormValues): Promise<void> {
    await callApi("POST", "/session", values);
    location.assign(returnPath);
  }

  return (
    <Form submitLabel="Sign in" isFullWidth onSubmit={signIn}>
      <Field
        label="Email"
        name="email"
        type="email"
        autoComplete="username"
        required
      />
      <Field
        label="Password"
        name="password"
        type="password"
        autoComplete="current-password"
        required
      />
    </Form>
  );
}
