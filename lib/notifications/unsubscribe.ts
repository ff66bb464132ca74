import { createHmac } from "node:crypto";
import { Problem } from "@/lib/platform/errors";
import { isSameSecret } from "@/lib/platform/hash";
import { config, db } from "@/lib/platform/runtime";

/** It never expires, since mail is kept for years, and can do just this. */
export function unsubscribeToken(userId: string): string {
  const signature = createHmac("sha256", config().secret)
    .update(`unsubscribe ${userId}`)
    .digest("base64url");

  return `${userId}.${signature}`;
}

export async function unsubscribe(token: string): Promise<void> {
  const [userId = ""] = token.split(".");

  if (!isSameSecret(token, unsubscribeToken(userId))) {
    throw new Problem(
      403,
      "invalid_unsubscribe_token",
      "The link is not complete. You can also switch mail off on your account page.",
    );
  }

  await db().user.updateMany({
    where: { id: userId },
    data: { mailNotifications: false },
  });
}
