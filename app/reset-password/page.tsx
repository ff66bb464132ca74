import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ResetPasswordForm } from "@/components/accounts/password-forms";
import { Page } from "@/components/ui/page";

export const metadata: Metadata = { title: "Set a new password" };

export default function ResetPasswordPage(): ReactNode {
  return (
    <Page
      title="Set a new password"
      lead="Any sign-ins, API tokens and single sign-on that the account has so far will end."
      width="narrow"
    >
      <ResetPasswordForm />
    </Page>
  );
}
