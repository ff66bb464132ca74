import type { ReactNode } from "react";
import type { ReviewSummary } from "@/lib/moderation/review/list-reviews";
import { ProposalByline } from "./proposal-byline";
import { StatusBadge } from "./status-badge";

export function ReviewList({
  reviews,
  hasStatus,
}: {
  reviews: ReviewSummary[];
  /** False where it would be the same on every row. */
  hasStatus: boolean;
}): ReactNode {
  return (
    <ul aria-label="Proposals" className="divide-y border-y">
      {reviews.map((review) => (
        <li key={review.id} className="relative py-4">
          <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-1">
            <a
              href={`/review/${review.id}`}
              className="min-w-0 font-medium text-ink after:absolute after:inset-0 hover:text-accent"
            >
              {review.title}
            </a>
            {hasStatus && <StatusBadge status={review.status} />}
          </div>

          {review.summary && (
            <p className="mt-0.5 text-sm leading-6">{review.summary}</p>
          )}
          <p className="mt-1 text-[13px] text-muted">
            <ProposalByline review={review} />
          </p>
        </li>
      ))}
    </ul>
  );
}
