import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ResetPasswordForm } from "@/components/accounts/password-forms";
import { Page } from "@/components/ui/page";
import { TextLink } from "@/components/ui/text-link";

export const metadata: Metadata = { title: "Set a new password" };

export default function ResetPasswordPage(): ReactNode {
  return (
    <Page
      title="Set a new password"
      lead="This also ends your sign-ins, revokes your API tokens and disconnects any single sign-on."
      width="narrow"
    >
      <ResetPasswordForm />

      <p className="mt-6 text-sm text-muted">
        Link too old? <TextLink href="/forgot-password">Get a new one</TextLink>
      </p>
    </Page>
  );
}
