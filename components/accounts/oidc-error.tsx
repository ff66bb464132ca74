import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";

// The URL carries only a code, so that no link can put words on these pages.
const MESSAGES = new Map([
  ["blocked", "This account is blocked."],
  ["sign_up_closed", "You have no account here, and sign-up is closed."],
  [
    "email_taken",
    "An account already has your email address. Sign in to it with its password, and connect single sign-on on the account page.",
  ],
  ["oidc_expired", "The sign-in took too long, or began in another browser."],
  ["oidc_no_email", "The provider gave no email address for you."],
  ["oidc_taken", "That identity is connected to another account here."],
]);

export function OidcError({ code }: { code?: string }): ReactNode {
  return (
    code && (
      <Notice tone="error" className="mb-6">
        {MESSAGES.get(code) ?? "The provider did not confirm who you are."}
      </Notice>
    )
  );
}
