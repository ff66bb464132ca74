"use client";

import { Bell } from "lucide-react";
import type { ReactNode } from "react";
import { useSession } from "@/components/accounts/use-session";
import { ButtonLink } from "@/components/ui/button";
import { useUnreadCount } from "./use-unread-count";

/** Shows nothing to a reader. */
export function InboxLink(): ReactNode {
  return useSession()?.user && <MemberLink />;
}

function MemberLink(): ReactNode {
  const count = useUnreadCount();

  return (
    <ButtonLink
      href="/inbox"
      variant="quiet"
      isIcon
      aria-label={count > 0 ? `Inbox, ${count} unread` : "Inbox"}
      className="relative"
    >
      <Bell aria-hidden />

      {count > 0 && (
        <span className="absolute top-1 right-1 min-w-4 rounded-full bg-accent px-1 text-center text-[10px] leading-4 font-semibold text-on-accent md:top-0 md:right-0">
          {count > 99 ? "99+" : count}
        </span>
      )}
    </ButtonLink>
  );
}
