"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Time } from "@/components/ui/time";
import { useAction } from "@/components/ui/use-action";
import type { JobHealth } from "@/lib/moderation/job-health";

export function JobStatus({ jobs }: { jobs: JobHealth }): ReactNode {
  const router = useRouter();
  const retry = useAction(() =>
    callApi("POST", "/jobs/retry").then(() => router.refresh()),
  );

  return (
    <div className="grid grid-cols-1 gap-3 text-sm leading-6">
      <div className="flex flex-wrap items-center justify-between gap-3">
        <p role="status">
          Waiting or running: {jobs.waiting}. Failed: {jobs.failed}.
        </p>
        {jobs.failed > 0 && (
          <Button aria-disabled={retry.isBusy} onClick={() => retry.run()}>
            Retry failed jobs
          </Button>
        )}
      </div>

      {retry.error && <Notice tone="error">{retry.error}</Notice>}

      {jobs.failures.length > 0 && (
        <ul aria-label="Failed jobs" className="divide-y border-y">
          {jobs.failures.map(({ id, name, attempts, error, nextTryAt }) => (
            <li key={id} className="py-3">
              <p>
                <span className="font-medium text-ink">{name}</span> · attempt{" "}
                {attempts} ·{" "}
                {nextTryAt ? (
                  <>
                    next try <Time value={nextTryAt} withClock />
                  </>
                ) : (
                  "given up"
                )}
              </p>
              <p className="font-mono text-[13px] text-muted">{error}</p>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
