import { db } from "@/lib/platform/runtime";
import { deliver } from "../deliver";

export async function tellOfReview(proposalId: string): Promise<void> {
  // An author who has revised or withdrawn it meanwhile knows already.
  const proposal = await db().proposal.findFirst({
    where: { id: proposalId, status: { notIn: ["pending", "withdrawn"] } },
    omit: { source: true },
  });

  if (!proposal) {
    return;
  }

  const { articleId, authorId, reviewerId, version, status } = proposal;

  await deliver(
    [authorId, ...proposal.coAuthorIds].map((userId) => ({
      eventKey: `review ${proposalId} ${version} ${status}`,
      type: "review",
      userId,
      actorId: reviewerId,
      articleId,
      proposalId,
      outcome: status,
    })),
  );
}
