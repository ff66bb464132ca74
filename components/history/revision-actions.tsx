"use client";

import type { ReactNode } from "react";
import { useSession } from "@/components/accounts/use-session";
import { callApi } from "@/components/api-client";
import { AskButton } from "@/components/ui/ask-button";
import { Field } from "@/components/ui/field";
import type { FormValues } from "@/components/ui/form";
import { can } from "@/lib/accounts/policy";
import type { ArticleSummary } from "@/lib/articles/find-articles";
import { articlePath } from "@/lib/platform/slug";

export function RevisionActions({
  article,
  number,
  isHidden,
  variant,
}: {
  article: ArticleSummary;
  number: number;
  isHidden?: boolean;
  variant?: "quiet";
}): ReactNode {
  const user = useSession()?.user ?? null;
  const path = `/articles/${article.id}/revisions/${number}`;
  const subject = `revision ${number}`;
  const isCurrent = number === article.revision;

  async function restore({ summary }: FormValues): Promise<void> {
    const { reviewId } = await callApi<{ reviewId?: string }>(
      "POST",
      `${path}/restore`,
      { summary, baseRevision: article.revision },
    );

    location.assign(
      reviewId ? `/review/${reviewId}` : articlePath(article.slug),
    );
  }

  async function toggleHidden(): Promise<void> {
    await callApi("POST", `${path}/${isHidden ? "unhide" : "hide"}`);
  }

  return (
    <>
      {!isCurrent && !isHidden && can(user, "article.edit", article) && (
        <AskButton
          {...{ subject, variant }}
          label="Restore"
          isLeaving
          title={`Restore ${subject}?`}
          submitLabel="Restore"
          onSubmit={restore}
        >
          <p className="text-sm leading-6">
            Its text is saved as a new revision. The later ones stay in the
            history.
          </p>
          <Field
            label="Summary"
            name="summary"
            maxLength={500}
            defaultValue={`Restore ${subject}`}
          />
        </AskButton>
      )}

      {can(user, "revision.hide") && (
        <AskButton
          {...{ subject, variant }}
          title={isHidden ? `Show ${subject} again?` : `Hide ${subject}?`}
          label={isHidden ? "Unhide" : "Hide"}
          submitLabel={isHidden ? "Unhide" : "Hide"}
          isDestructive={!isHidden}
          onSubmit={toggleHidden}
        >
          <p className="text-sm leading-6">
            {isHidden
              ? "Everyone will be able to read its text and summary."
              : "Nobody will be able to read its text or summary. Other revisions that hold the same words must be hidden too."}
            {isCurrent &&
              " As this is the current revision, the one before it is published again."}
          </p>
        </AskButton>
      )}
    </>
  );
}
