import { useEffect, useState, type ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { messageOf } from "@/lib/platform/errors";
import { CommentText } from "./comment-text";

const PAUSE_MS = 300;

interface Answer {
  html?: string;
  error?: string;
}

/** The comment as it would be posted, following the text as it is typed. */
export function CommentPreview({ source }: { source: string }): ReactNode {
  const [{ html, error }, setAnswer] = useState<Answer>({});
  const isEmpty = source.trim() === "";

  useEffect(() => {
    let isCurrent = true;

    async function refresh(): Promise<void> {
      const answer = await callApi<Answer>("POST", "/comments/preview", {
        source,
      }).catch((failure: unknown) => ({ error: messageOf(failure) }));

      if (isCurrent) {
        setAnswer(answer);
      }
    }

    const timer = isEmpty ? undefined : setTimeout(refresh, PAUSE_MS);

    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [source, isEmpty]);

  return (
    <section
      aria-label="Preview of your comment"
      className="min-w-0 rounded-lg border border-dashed px-4 py-3"
    >
      {isEmpty || html === undefined ? (
        <p className="text-sm leading-7 text-muted">
          {isEmpty ? "Nothing to show yet." : (error ?? "Rendering…")}
        </p>
      ) : (
        <CommentText html={html} />
      )}
    </section>
  );
}
