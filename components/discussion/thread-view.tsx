import { Check, Hash, Reply, RotateCcw } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import type { Session } from "@/components/accounts/use-session";
import { callApi } from "@/components/api-client";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import type { FormValues } from "@/components/ui/form";
import { Notice } from "@/components/ui/notice";
import { useAction } from "@/components/ui/use-action";
import { CommentForm } from "./comment-form";
import { CommentItem } from "./comment-item";
import type { ThreadJson } from "./use-threads";

interface ThreadProps {
  thread: ThreadJson;
  session: Session;
  onChange(): Promise<void>;
}

export function ThreadView({
  linkedId,
  ...props
}: ThreadProps & { linkedId?: string }): ReactNode {
  const { thread, session, onChange } = props;
  const { section, resolvedBy } = thread;
  const comments = [thread, ...thread.replies];

  // A resolved thread starts folded, unless a link leads into it.
  const [choice, setChoice] = useState(resolvedBy ? null : true);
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

function ThreadActions({ thread, session, onChange }: ThreadProps): ReactNode {
  const [isReplying, setReplying] = useState(false);
  const box = useRef<HTMLDivElement>(null);
  const mayResolve =
    thread.author?.id === session.user?.id ||
    session.permissions.includes("comment.moderate");

  const resolution = useAction(async () => {
    const method = thread.resolvedAt ? "DELETE" : "PUT";

    await callApi(method, `/comments/${thread.id}/resolution`);
    await onChange();
  });

  function stopReplying(): void {
    setReplying(false);
    box.current?.focus();
  }

  async function reply({ source }: FormValues): Promise<void> {
    await callApi("POST", `/articles/${thread.articleId}/comments`, {
      source,
      parentId: thread.id,
    });
    await onChange();
    stopReplying();
  }

  return (
    <div ref={box} tabIndex={-1} className="outline-none">
      {isReplying ? (
        <div className="p-4">
          <CommentForm
            label="Your reply"
            submitLabel="Send reply"
            onSubmit={reply}
            onCancel={stopReplying}
          />
        </div>
      ) : (
        <div className="flex p-1">
          <Button variant="quiet" onClick={() => setReplying(true)}>
            <Reply aria-hidden /> Reply
          </Button>

          {mayResolve && (
            <Button variant="quiet" onClick={() => resolution.run()}>
              {thread.resolvedAt ? (
                <RotateCcw aria-hidden />
              ) : (
                <Check aria-hidden />
              )}
              {thread.resolvedAt ? "Reopen" : "Resolve"}
            </Button>
          )}
        </div>
      )}

      {resolution.error && (
        <Notice tone="error" className="m-3 mt-0">
          {resolution.error}
        </Notice>
      )}
    </div>
  );
}
