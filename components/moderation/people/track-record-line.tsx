import type { ReactNode } from "react";
import { Time } from "@/components/ui/time";
import { loadTrackRecord } from "@/lib/moderation/review/track-record";

export async function TrackRecordLine({
  userId,
}: {
  userId: string;
}): Promise<ReactNode> {
  const { joinedAt, approved, rejected } = await loadTrackRecord(userId);

  return (
    <>
      Joined <Time value={joinedAt} />.<br />
      {approved + rejected === 0
        ? "No proposal decided yet."
        : `Proposals: ${approved} approved, ${rejected} rejected.`}
    </>
  );
}
