import type { ReactNode } from "react";
import { Time } from "@/components/ui/time";
import type { ReviewSummary } from "@/lib/moderation/review/list-reviews";

export function ProposalByline({
  review,
}: {
  review: ReviewSummary;
}): ReactNode {
  const { author, coAuthors, baseRevision, slug, createdAt } = review;

  return (
    <>
      {baseRevision === 0 ? "New article at" : "Edit of"} {slug} by{" "}
      {[author, ...coAuthors].map(({ id, name }, index) => (
        <span key={id}>
          {index > 0 && ", "}
          <bdi className="font-medium text-text">{name}</bdi>
        </span>
      ))}{" "}
      · <Time value={createdAt} withClock />
    </>
  );
}
