"use client";

import { Bookmark, BookmarkCheck } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { useSession } from "@/components/accounts/use-session";
import { callApi } from "@/components/api-client";
import { Button, ButtonLink } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import type { FormValues } from "@/components/ui/form";
import { FormDialog } from "@/components/ui/form-dialog";
import { signInPath } from "@/lib/accounts/return-path";
import { searchPath, type SearchQuery } from "@/lib/search/search-query";
import type { Saved } from "./use-saved-searches";

/** `savedId` names the saved search through which the page was reached. */
export function SaveButton({
  query,
  savedId,
}: {
  query: SearchQuery;
  savedId?: string;
}): ReactNode {
  const session = useSession();
  const canSave = session?.permissions.includes("search.save");
  const [isAsking, setAsking] = useState(false);
  const [savedUrl, setSavedUrl] = useState<string>();

  useEffect(() => {
    if (canSave && savedId) {
      // Someone else's link, or a deleted search: the results stand all the same.
      callApi<Saved>(
        "POST",
        `/saved-searches/${encodeURIComponent(savedId)}/open`,
      ).then(
        ({ url }) => setSavedUrl(url),
        () => {},
      );
    }
  }, [canSave, savedId]);

  async function save({ name, alert }: FormValues): Promise<void> {
    const { url } = await callApi<Saved>("POST", "/saved-searches", {
      name,
      query: { ...query, since: query.since || undefined },
      alert: Boolean(alert),
    });

    setSavedUrl(url);
  }

  if (savedUrl === searchPath(query)) {
    return (
      <ButtonLink variant="quiet" href="/search/saved">
        <BookmarkCheck aria-hidden className="text-accent" /> Saved
      </ButtonLink>
    );
  }

  if (!canSave) {
    return (
      <ButtonLink variant="quiet" href={signInPath(searchPath(query))}>
        <Bookmark aria-hidden /> Save search
      </ButtonLink>
    );
  }

  return (
    <>
      <Button variant="quiet" onClick={() => setAsking(true)}>
        <Bookmark aria-hidden /> Save search
      </Button>

      {isAsking && (
        <FormDialog
          title="Save this search"
          submitLabel="Save"
          onSubmit={save}
          onClose={() => setAsking(false)}
        >
          <Field
            label="Name"
            name="name"
            required
            maxLength={80}
            defaultValue={query.q.slice(0, 80)}
            hint="Its scope, filters and order are saved too."
          />
          <label className="flex min-h-11 items-center gap-2.5 text-sm text-ink">
            <input type="checkbox" name="alert" className="size-4" />
            Alert me to new matches
          </label>
        </FormDialog>
      )}
    </>
  );
}
