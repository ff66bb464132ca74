import type { ReactNode } from "react";
import { AuthorName } from "@/components/article/author-name";
import { Time } from "@/components/ui/time";
import type { RevisionSummary } from "@/lib/articles/revisions";

export function RevisionList({
  revisions,
}: {
  revisions: RevisionSummary[];
}): ReactNode {
  return (
    <ol aria-label="Revisions" className="divide-y border-y">
      {revisions.map(({ revision, summary, author, origin, createdAt }) => (
        <li key={revision} className="py-3">
          <p className="font-medium text-ink">{summary || "No summary"}</p>
          <p className="text-sm text-muted">
            Revision {revision} by{" "}
            <AuthorName author={author} origin={origin} />,{" "}
            <Time value={createdAt} withClock />
          </p>
        </li>
      ))}
    </ol>
  );
}
