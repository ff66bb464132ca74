import type { Metadata } from "next";
import type { ReactNode } from "react";
import { requireMember } from "@/app/current-actor";
import { MemberFrame } from "@/components/accounts/member-frame";
import { SavedList } from "@/components/search/saved/saved-list";
import { ButtonLink } from "@/components/ui/button";
import { Page } from "@/components/ui/page";

export const metadata: Metadata = { title: "Saved searches" };

export default async function SavedSearchesPage(): Promise<ReactNode> {
  const member = await requireMember("/search/saved");

  return (
    <MemberFrame member={member}>
      <Page
        title="Saved searches"
        lead="Each counts the matches that are new since you last opened it."
        actions={<ButtonLink href="/search">New search</ButtonLink>}
      >
        <SavedList />
      </Page>
    </MemberFrame>
  );
}
