import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { currentActor } from "@/app/current-actor";
import { readQuery, readSegment, type QueryProps } from "@/app/route-input";
import { ChangeList } from "@/components/history/change-list";
import { FeedLink } from "@/components/history/feed-link";
import { ButtonLink } from "@/components/ui/button";
import { MoreLink } from "@/components/ui/more-link";
import { Page, PageSection } from "@/components/ui/page";
import { Time } from "@/components/ui/time";
import { can } from "@/lib/accounts/policy";
import { listChanges } from "@/lib/articles/changes";
import { findProfile, type Profile } from "@/lib/articles/profiles";

interface Props extends QueryProps {
  params: Promise<{ handle: string }>;
}

async function readProfile(props: Props): Promise<Profile> {
  const handle = readSegment((await props.params).handle);

  return (await findProfile(handle)) ?? notFound();
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  // Anyone can sign up under any name, which search engines need not spread.
  return { title: (await readProfile(props)).name, robots: { index: false } };
}

export default async function PersonPage(props: Props): Promise<ReactNode> {
  const { id, name, handle, role, createdAt } = await readProfile(props);
  const { cursor } = await readQuery(props);
  const query = { author: handle };
  const { items, nextCursor } = await listChanges(query, { limit: 50, cursor });

  return (
    <Page
      title={<bdi>{name}</bdi>}
      lead={
        <>
          @{handle} · <span className="capitalize">{role}</span> · Joined{" "}
          <Time value={createdAt} />
        </>
      }
      actions={
        <>
          {can(await currentActor(), "user.manage") && (
            <ButtonLink href={`/admin/people/${id}`}>Manage</ButtonLink>
          )}
          <FeedLink query={query} />
        </>
      }
    >
      <PageSection title="Contributions">
        <ChangeList changes={items} emptyTitle="Nothing published yet" />
        <MoreLink cursor={nextCursor}>Older contributions</MoreLink>
      </PageSection>
    </Page>
  );
}
