import { ShieldAlert } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState } from "@/components/ui/empty-state";
import { Page } from "@/components/ui/page";
import { TextLink } from "@/components/ui/text-link";
import type { Member } from "@/lib/accounts/actor";

export function NotAllowed({
  member,
  audience = "admins",
}: {
  member: Member;
  audience?: string;
}): ReactNode {
  return (
    <Page title="Not allowed">
      <EmptyState icon={ShieldAlert} title={`This page is for ${audience}`}>
        You are signed in as <bdi>{member.name}</bdi>, whose role is{" "}
        {member.role}. An admin can change that.{" "}
        <TextLink href="/">Go to the home page</TextLink>
      </EmptyState>
    </Page>
  );
}
