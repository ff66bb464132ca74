"use client";

import type { ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { Form, type FormValues } from "@/components/ui/form";
import { CredentialFields } from "./credential-fields";

export function SignInForm({ returnPath }: { returnPath: string }): ReactNode {
  async function signIn(values: FormValues): Promise<void> {
    await callApi("POST", "/session", values);
    location.assign(returnPath);
  }

  return (
    <Form submitLabel="Sign in" isFullWidth onSubmit={signIn}>
      <CredentialFields />
    </Form>
  );
}
