import type { Metadata } from "next";
import type { ReactNode } from "react";
import { requireMember } from "@/app/current-actor";
import { TokenList } from "@/components/accounts/token-list";
import { Page, PageSection } from "@/components/ui/page";
import { listTokens } from "@/lib/accounts/tokens";

export const metadata: Metadata = { title: "Your account" };

export default async function AccountPage(): Promise<ReactNode> {
  const member = await requireMember("/account");
  const tokens = await listTokens(member, { limit: 1000 });

  return (
    <Page title="Your account" lead={`${member.name}, ${member.role}`}>
      <PageSection
        title="API tokens"
        lead="A program that sends one as a bearer token acts as you."
      >
        <TokenList tokens={tokens.items} />
      </PageSection>
    </Page>
  );
}
