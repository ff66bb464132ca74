import type { Metadata } from "next";
import type { ReactNode } from "react";
import { requireMember } from "@/app/current-actor";
import { orNotFound, readId, type IdProps } from "@/app/id-input";
import { Byline } from "@/components/moderation/review/byline";
import { ProposedText } from "@/components/moderation/review/proposed-text";
import { ReviewPanel } from "@/components/moderation/review/review-panel";
import { Page } from "@/components/ui/page";
import { can } from "@/lib/accounts/policy";
import { listReviews } from "@/lib/moderation/review/list-reviews";
import { loadReview } from "@/lib/moderation/review/load-review";

export const metadata: Metadata = { title: "Proposal" };

export default async function ReviewPage(props: IdProps): Promise<ReactNode> {
  const id = await readId(props);
  const member = await requireMember(`/review/${id}`);
  const review = await loadReview(member, id).catch(orNotFound);

  const queue = can(member, "review.decide")
    ? await listReviews(member, { status: "pending" }, { limit: 1, cursor: id })
    : null;

  return (
    <Page width="wide" title={review.title} lead={<Byline review={review} />}>
      <div className="grid grid-cols-1 gap-8 lg:grid-cols-[minmax(0,1fr)_288px] lg:gap-10">
        <ReviewPanel
          review={review}
          viewer={member}
          nextId={queue?.items[0]?.id}
        />
        <div>
          <ProposedText review={review} />
        </div>
      </div>
    </Page>
  );
}
