import type { Metadata } from "next";
import { connection } from "next/server";
import type { ReactNode } from "react";
import { ForgotPasswordForm } from "@/components/accounts/password-forms";
import { Notice } from "@/components/ui/notice";
import { Page } from "@/components/ui/page";
import { config } from "@/lib/platform/runtime";

export const metadata: Metadata = { title: "Reset your password" };

export default async function ForgotPasswordPage(): Promise<ReactNode> {
  await connection();

  return (
    <Page
      title="Reset your password"
      lead="It takes a link that works once."
      width="narrow"
    >
      {config().mail ? (
        <ForgotPasswordForm />
      ) : (
        <Notice>
          This wiki sends no mail, so ask an admin for the link. Whoever runs
          the server can make one with <code>greenbar user reset EMAIL</code>.
        </Notice>
      )}
    </Page>
  );
}
