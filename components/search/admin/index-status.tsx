"use client";

import { useEffect, useState, type ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useAction } from "@/components/ui/use-action";
import type { IndexDescription } from "@/lib/search/upkeep";

const POLL_MS = 1000;

export function IndexStatus({
  initial,
}: {
  initial: IndexDescription;
}): ReactNode {
  const [index, setIndex] = useState(initial);
  const { engine, hasMeilisearch, articles, pending } = index;
  const isSettled =
    pending === 0 && (engine === "meilisearch" || !hasMeilisearch);

  const rebuild = useAction(() =>
    callApi<IndexDescription>("POST", "/search/reindex").then(setIndex),
  );

  useEffect(() => {
    const refresh = (): Promise<void> =>
      callApi<IndexDescription>("GET", "/search/index").then(
        setIndex,
        () => {},
      );

    const timer = isSettled ? undefined : setInterval(refresh, POLL_MS);

    return () => clearInterval(timer);
  }, [isSettled]);

  return (
    <div className="grid gap-3">
      <div className="flex flex-wrap items-center justify-between gap-3">
        <p role="status" className="text-sm leading-6">
          {engine === "meilisearch" ? "Meilisearch" : "Postgres"} is answering.
          Articles: {articles}. Waiting to be indexed: {pending}.
        </p>
        <Button aria-disabled={rebuild.isBusy} onClick={() => rebuild.run()}>
          Rebuild the index
        </Button>
      </div>

      {index.error && (
        <Notice tone="warning">Meilisearch failed: {index.error}</Notice>
      )}
      {rebuild.error && <Notice tone="error">{rebuild.error}</Notice>}
    </div>
  );
}
