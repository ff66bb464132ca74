"use client";

import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useAction, type Action } from "@/components/ui/use-action";
import { useFocusRescue } from "@/components/ui/use-focus-rescue";
import { useHydrated } from "@/components/ui/use-hydrated";
import type { JobHealth } from "@/lib/moderation/job-health";
import { FailedJobs } from "./failed-jobs";

const POLL_MS = 2000;

export function JobStatus({ jobs }: { jobs: JobHealth }): ReactNode {
  const router = useRouter();
  const [hasRetried, setHasRetried] = useState(false);

  const retry = useAction(async () => {
    await callApi("POST", "/jobs/retry");
    setHasRetried(true);
    router.refresh();
  });

  // A retried job counts as waiting, which would pass for a success.
  useEffect(() => {
    if (hasRetried && jobs.waiting > 0) {
      const timer = setTimeout(() => router.refresh(), POLL_MS);

      return () => clearTimeout(timer);
    }
  }, [hasRetried, jobs, router]);

  return (
    <div className="grid grid-cols-1 gap-3 text-sm leading-6">
      <div className="flex flex-wrap items-center justify-between gap-3">
        <p role="status">
          {hasRetried && "Retried. "}
          Waiting or running: {jobs.waiting}. Failed: {jobs.failed}.
        </p>
        {jobs.failed > 0 && <RetryButton retry={retry} />}
      </div>

      {retry.error && <Notice tone="error">{retry.error}</Notice>}
      {jobs.failures.length > 0 && <FailedJobs jobs={jobs} />}
    </div>
  );
}

function RetryButton({ retry }: { retry: Action<[]> }): ReactNode {
  const button = useFocusRescue<HTMLButtonElement>();
  const isReady = useHydrated();

  return (
    <Button
      ref={button}
      disabled={!isReady}
      aria-disabled={retry.isBusy}
      onClick={() => retry.run()}
    >
      Retry failed jobs
    </Button>
  );
}
