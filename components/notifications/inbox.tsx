"use client";

import { CheckCheck } from "lucide-react";
import { useState, type ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useAction } from "@/components/ui/use-action";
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

  return (
    <div className="grid grid-cols-1 gap-3">
      <Button
        variant="quiet"
        onClick={() => run(true)}
        className="justify-self-end"
      >
        <CheckCheck aria-hidden /> Mark all as read
      </Button>

      {error && <Notice tone="error">{error}</Notice>}

      <ul aria-label="Notifications" className="divide-y rounded-xl border">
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
