import { Check, Hash } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { hasDraft, nameDraft } from "./comment-draft";
import { CommentItem } from "./comment-item";
import { ThreadActions, type ThreadProps } from "./thread-actions";

export function ThreadView({
  linkedId,
  ...props
}: ThreadProps & { linkedId?: string }): ReactNode {
  const { thread, session, onChange } = props;
  const { section, resolvedBy } = thread;
  const comments = [thread, ...thread.replies];

  // A resolved thread starts folded, unless a link or unsent text leads into it.
  const [choice, setChoice] = useState(() =>
    resolvedBy && !hasUnsentText(props) ? null : true,
  );
  const isOpen =
    !resolvedBy || (choice ?? comments.some(({ id }) => id === linkedId));

  return (
    <div className="divide-y rounded-xl border">
      {(section || resolvedBy) && (
        <div className="flex min-h-11 flex-wrap items-center gap-x-3 gap-y-1 px-4 py-1 text-sm text-muted">
          {section && (
            <a
              href={`#${encodeURIComponent(section.id)}`}
              className="flex min-h-6 min-w-0 items-center gap-1 font-medium text-accent hover:underline"
            >
              <Hash aria-hidden className="size-3.5 shrink-0" />
              <span className="truncate">{section.title}</span>
            </a>
          )}

          {resolvedBy && (
            <>
              <Badge tone="success">
                <Check aria-hidden /> Resolved
              </Badge>
              <span className="min-w-0 flex-1 truncate">
                by <bdi>{resolvedBy.name}</bdi>
              </span>
              <Button
                variant="quiet"
                aria-expanded={isOpen}
                onClick={() => setChoice(!isOpen)}
                className="-mr-3"
              >
                {isOpen ? "Hide" : "Show"} thread
              </Button>
            </>
          )}
        </div>
      )}

      {!isOpen && thread.author && (
        <p className="truncate px-4 py-2.5 text-sm text-muted">
          <bdi className="font-medium">{thread.author.name}</bdi>:{" "}
          <bdi>{thread.source}</bdi>
        </p>
      )}

      {isOpen &&
        comments.map((comment) => (
          <CommentItem
            key={comment.id}
            isLinked={comment.id === linkedId}
            {...{ comment, session, onChange }}
          />
        ))}

      {isOpen && session.user && <ThreadActions {...props} />}
    </div>
  );
}

function hasUnsentText({ thread, session: { user } }: ThreadProps): boolean {
  return (
    hasDraft(nameDraft(user?.id, "reply", thread.id)) ||
    [thread, ...thread.replies].some(({ id }) =>
      hasDraft(nameDraft(user?.id, "edit", id)),
    )
  );
}
