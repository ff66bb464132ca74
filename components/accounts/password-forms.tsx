"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { ButtonLink } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Form, type FormValues } from "@/components/ui/form";
import { Notice } from "@/components/ui/notice";
import { SavingForm } from "@/components/ui/saving-form";
import { TextLink } from "@/components/ui/text-link";
import { NewPasswordField } from "./new-password-field";

export function ChangePasswordForm(): ReactNode {
  const router = useRouter();

  async function change(
    values: FormValues,
    form: HTMLFormElement,
  ): Promise<void> {
    await callApi("PUT", "/account/password", values);
    form.reset();
    router.refresh();
  }

  return (
    <SavingForm
      submitLabel="Change password"
      confirmation="Your password is changed, and your other sign-ins have ended."
      onSubmit={change}
    >
      <Field
        label="Current password"
        name="currentPassword"
        type="password"
        autoComplete="current-password"
        required
      />
      <NewPasswordField name="newPassword" />
    </SavingForm>
  );
}

export function ForgotPasswordForm(): ReactNode {
  return (
    <SavingForm
      submitLabel="Send the link"
      isFullWidth
      confirmation="If that address has an account, a link is on its way."
      onSubmit={(values) => callApi("POST", "/password-resets", values)}
    >
      <Field
        label="Email"
        name="email"
        type="email"
        autoComplete="username"
        required
      />
    </SavingForm>
  );
}

export function ResetPasswordForm(): ReactNode {
  const [isDone, setDone] = useState(false);

  async function reset({ password }: FormValues): Promise<void> {
    const token = location.hash.slice(1);

    if (!token) {
      throw new Error(
        "The link is incomplete. Open it again, with all that follows the #.",
      );
    }

    await callApi("POST", "/password-resets/confirm", { token, password });
    setDone(true);
  }

  if (isDone) {
    return (
      <div role="status" className="grid gap-4">
        <Notice tone="success">Your password is set.</Notice>
        <ButtonLink
          ref={(link) => link?.focus()}
          href="/sign-in"
          variant="primary"
        >
          Sign in with it
        </ButtonLink>
      </div>
    );
  }

  return (
    <>
      <Form submitLabel="Set password" isFullWidth onSubmit={reset}>
        <NewPasswordField />
      </Form>

      <p className="mt-6 text-sm text-muted">
        Link too old? <TextLink href="/forgot-password">Get a new one</TextLink>
      </p>
    </>
  );
}
