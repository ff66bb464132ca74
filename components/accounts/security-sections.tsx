import type { ReactNode } from "react";
import { PageSection } from "@/components/ui/page";
import { TextLink } from "@/components/ui/text-link";
import type { OwnAccount } from "@/lib/accounts/account";
import type { SignInSummary } from "@/lib/accounts/sign-ins";
import { OidcConnection } from "./oidc-buttons";
import { ChangePasswordForm } from "./password-forms";
import { SignInList } from "./sign-in-list";

export function SecuritySections({
  account: { hasPassword, hasOidc },
  signIns,
  oidcName,
}: {
  account: OwnAccount;
  signIns: SignInSummary[];
  /** Absent when the wiki has no single sign-on. */
  oidcName?: string;
}): ReactNode {
  return (
    <>
      <PageSection title="Password">
        {hasPassword ? (
          <ChangePasswordForm />
        ) : (
          <p>
            You have no password here. A{" "}
            <TextLink href="/forgot-password">reset link</TextLink> sets one.
          </p>
        )}
      </PageSection>

      {oidcName && hasPassword && (
        <PageSection
          title="Single sign-on"
          lead={
            hasOidc
              ? `You can also sign in with ${oidcName}.`
              : `Connect ${oidcName} to sign in with it.`
          }
        >
          <OidcConnection name={oidcName} isConnected={hasOidc} />
        </PageSection>
      )}

      <PageSection title="Sign-ins" lead="End any that you do not recognise.">
        <SignInList signIns={signIns} />
      </PageSection>
    </>
  );
}
