import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ForgotPasswordForm } from "@/components/accounts/password-forms";
import { Notice } from "@/components/ui/notice";
import { Page } from "@/components/ui/page";
import { TextLink } from "@/components/ui/text-link";
import { config } from "@/lib/platform/runtime";

export const metadata: Metadata = { title: "Reset your password" };

export default function ForgotPasswordPage(): ReactNode {
  const { mail } = config();

  return (
    <Page
      title="Reset your password"
      lead={mail && "A link that sets a new one comes by mail."}
      width="narrow"
    >
      {mail ? (
        <ForgotPasswordForm />
      ) : (
        <Notice>
          This wiki sends no mail, so ask an admin for the link. Whoever runs
          the server can make one with <code>greenbar user reset EMAIL</code>.
        </Notice>
      )}

      <p className="mt-6 text-sm text-muted">
        Remembered it? <TextLink href="/sign-in">Sign in</TextLink>
      </p>
    </Page>
  );
}
