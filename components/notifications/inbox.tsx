"use client";

import { CheckCheck } from "lucide-react";
import { useState, type ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useAction } from "@/components/ui/use-action";
import { useHydrated } from "@/components/ui/use-hydrated";
import type { NotificationView } from "@/lib/notifications/describe";
import { InboxItem } from "./inbox-item";
import { announceInboxChange } from "./use-unread-count";

export function Inbox({
  notifications,
}: {
  notifications: NotificationView[];
}): ReactNode {
  const [items, setItems] = useState(notifications);

  /** Without an id, this page's items and all older ones. */
  async function mark(isRead: boolean, id?: string): Promise<void> {
    await (id
      ? callApi("PATCH", `/notifications/${id}`, { isRead })
      : callApi("POST", "/notifications/read", { upTo: items[0]?.id }));

    setItems((shown) =>
      shown.map((item) => (!id || item.id === id ? { ...item, isRead } : item)),
    );
    announceInboxChange();
  }

  const { run, error } = useAction(mark);
  const isReady = useHydrated();

  return (
    <div className="relative grid grid-cols-1 gap-3">
      {/* Beside the page's tabs. */}
      <Button
        variant="quiet"
        disabled={!isReady}
        onClick={() => run(true)}
        className="absolute right-0 bottom-full mb-4"
      >
        <CheckCheck aria-hidden /> Mark all as read
      </Button>

      {error && <Notice tone="error">{error}</Notice>}

      <ul aria-label="Notifications" className="divide-y border-y">
        {items.map((item) => (
          <InboxItem
            key={item.id}
            item={item}
            onMark={(isRead) => run(isRead, item.id)}
          />
        ))}
      </ul>
    </div>
  );
}
