import { queueMail } from "@/lib/accounts/queue-mail";
import { HOUR_MS } from "@/lib/platform/durations";
import type { Prisma } from "@/lib/platform/generated/client";
import { config, db, type Db } from "@/lib/platform/runtime";

export type NewNotification = Prisma.NotificationCreateManyInput;

/** An import can match a saved search thousands of times. */
const SEARCH_MAIL_GAP_MS = HOUR_MS;

/**
 * Puts news in inboxes, and queues its mail. Each person hears of an event
 * once: by the first entry that names them, and never of what they did.
 */
export async function deliver(
  entries: NewNotification[],
  tx?: Db,
): Promise<void> {
  if (!tx) {
    return entries.length > 0
      ? db().$transaction((own) => deliver(entries, own))
      : undefined;
  }

  const created = await tx.notification.createManyAndReturn({
    data: entries.filter(({ userId, actorId }) => userId !== actorId),
    skipDuplicates: true,
    select: {
      id: true,
      savedSearchId: true,
      user: { select: { id: true, mailNotifications: true } },
    },
  });

  if (!config().mail) {
    return;
  }

  const mails: Prisma.MailCreateManyInput[] = [];

  for (const { id, savedSearchId, user } of created) {
    if (user.mailNotifications && !(await isRepeat(tx, id, savedSearchId))) {
      mails.push({ userId: user.id, kind: "notification", notificationId: id });
    }
  }

  await queueMail(tx, mails);
}

/** Whether the saved search has raised another alert that is recent and unread. */
async function isRepeat(
  tx: Db,
  id: string,
  savedSearchId: string | null,
): Promise<boolean> {
  if (!savedSearchId) {
    return false;
  }

  const earlier = await tx.notification.findFirst({
    where: {
      id: { not: id },
      savedSearchId,
      readAt: null,
      createdAt: { gt: new Date(Date.now() - SEARCH_MAIL_GAP_MS) },
    },
    select: { id: true },
  });

  return earlier !== null;
}
