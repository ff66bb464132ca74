import { BellOff } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { requireMember } from "@/app/current-actor";
import { readQuery, type QueryProps } from "@/app/route-input";
import { MemberFrame } from "@/components/accounts/member-frame";
import { Inbox } from "@/components/notifications/inbox";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterTabs } from "@/components/ui/filter-tabs";
import { MoreLink } from "@/components/ui/more-link";
import { Page } from "@/components/ui/page";
import { listNotifications } from "@/lib/notifications/inbox";

export const metadata: Metadata = { title: "Inbox" };

export default async function InboxPage(props: QueryProps): Promise<ReactNode> {
  const member = await requireMember("/inbox");
  const query = await readQuery(props);
  const unread = query.unread === "true";
  const { items, nextCursor } = await listNotifications(member, {
    limit: 50,
    cursor: query.cursor,
    unread,
  });

  return (
    <MemberFrame member={member}>
      <Page title="Inbox">
        <FilterTabs
          tabs={[
            { href: "/inbox", label: "All", isCurrent: !unread },
            { href: "/inbox?unread=true", label: "Unread", isCurrent: unread },
          ]}
        />

        {items.length > 0 ? (
          <Inbox notifications={items} />
        ) : (
          <EmptyState
            icon={BellOff}
            title={unread ? "Nothing unread" : "Nothing yet"}
          >
            Replies, mentions, reviews of your edits, search alerts and news of
            the articles that you watch arrive here.
          </EmptyState>
        )}

        <MoreLink cursor={nextCursor} query={{ unread: query.unread }}>
          Older
        </MoreLink>
      </Page>
    </MemberFrame>
  );
}
