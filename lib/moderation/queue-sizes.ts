import { db } from "@/lib/platform/runtime";
import { whereWaiting } from "./review/list-reviews";

/** How many proposals and reports wait for an editor. */
export async function countQueues(): Promise<{
  reviews: number;
  reports: number;
}> {
  const [reviews, reports] = await Promise.all([
    db().proposal.count({ where: whereWaiting() }),
    db().report.count({ where: { status: "open" } }),
  ]);

  return { reviews, reports };
}
