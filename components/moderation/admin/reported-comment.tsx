import type { ReactNode } from "react";
import type { ReportSummary } from "@/lib/moderation/reports";

export function ReportedComment({
  report: { reportedSource, commentSource },
}: {
  report: ReportSummary;
}): ReactNode {
  const hasChanged =
    reportedSource !== null && reportedSource !== commentSource;

  return (
    <>
      {hasChanged && <Quote caption="As reported" source={reportedSource} />}

      {commentSource === null ? (
        <p className="text-muted">The comment has been deleted.</p>
      ) : (
        <Quote
          caption={hasChanged ? "Since edited to" : undefined}
          source={commentSource}
        />
      )}
    </>
  );
}

/** Never cut short: the offence may stand at the end. */
function Quote({
  caption,
  source,
}: {
  caption?: string;
  source: string;
}): ReactNode {
  return (
    <figure>
      {caption && (
        <figcaption className="text-[13px] text-muted">{caption}</figcaption>
      )}
      <blockquote
        dir="auto"
        tabIndex={0}
        className="max-h-60 overflow-y-auto rounded-lg bg-surface px-3 py-2 whitespace-pre-wrap"
      >
        {source}
      </blockquote>
    </figure>
  );
}
