import type { ReactNode } from "react";
import { Field } from "@/components/ui/field";

export function CredentialFields(): ReactNode {
  return (
    <>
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
    </>
  );
}
