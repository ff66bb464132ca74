"use client";

import type { ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useAction } from "@/components/ui/use-action";
import { useHydrated } from "@/components/ui/use-hydrated";

/** Brings a deleted article back, and shows the page again as it then is. */
export function RestoreButton({
  article,
}: {
  article: { id: string; slug: string };
}): ReactNode {
  const isReady = useHydrated();
  const { run, isBusy, error } = useAction(async () => {
    await callApi("POST", `/articles/${article.id}/restore`);
    location.reload();
  });

  return (
    <>
      <Button
        variant="primary"
        aria-label={`Restore ${article.slug}`}
        disabled={!isReady}
        aria-disabled={isBusy}
        onClick={() => run()}
      >
        Restore
      </Button>
      {error && (
        <Notice tone="error" className="order-last w-full">
          {error}
        </Notice>
      )}
    </>
  );
}
