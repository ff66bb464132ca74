import { Problem } from "@/lib/platform/errors";
import type { Prisma } from "@/lib/platform/generated/client";

export interface BlockState {
  blockedAt: Date | null;
  blockedUntil: Date | null;
  blockReason: string | null;
}

export const blockFields = {
  blockedAt: true,
  blockedUntil: true,
  blockReason: true,
} as const;

export function isBlocked({ blockedAt, blockedUntil }: BlockState): boolean {
  return blockedAt !== null && (!blockedUntil || blockedUntil > new Date());
}

/** `isBlocked` as a condition on users. */
export function whereBlocked(): Prisma.UserWhereInput {
  return {
    blockedAt: { not: null },
    OR: [{ blockedUntil: null }, { blockedUntil: { gt: new Date() } }],
  };
}

export function refuseIfBlocked(user: BlockState): void {
  if (isBlocked(user)) {
    const until = user.blockedUntil
      ? ` until ${user.blockedUntil.toUTCString()}`
      : "";
    const reason = user.blockReason ? ` Reason: ${user.blockReason}` : "";

    throw new Problem(
      403,
      "blocked",
      `This account is blocked${until}.${reason}`,
    );
  }
}
