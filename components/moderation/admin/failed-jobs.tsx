import type { ReactNode } from "react";
import { Time } from "@/components/ui/time";
import type { JobHealth } from "@/lib/moderation/job-health";

type Failure = JobHealth["failures"][number];

/** One outage fails many jobs alike; each kind is listed once, by its latest. */
function groupAlike(failures: Failure[]): (Failure & { count: number })[] {
  const groups = new Map<string, Failure & { count: number }>();

  for (const failure of failures) {
    const key = `${failure.name} ${!failure.nextTryAt} ${failure.error}`;
    const latest = groups.get(key) ?? { ...failure, count: 0 };

    groups.set(key, { ...latest, count: latest.count + 1 });
  }

  return [...groups.values()];
}

export function FailedJobs({
  jobs: { failed, failures },
}: {
  jobs: JobHealth;
}): ReactNode {
  return (
    <ul aria-label="Failed jobs" className="divide-y border-y">
      {groupAlike(failures).map(
        ({ id, name, count, attempts, error, nextTryAt }) => (
          <li key={id} className="py-3">
            <p>
              <span className="font-medium text-ink">{name}</span>
              {count > 1 && ` · ${count} alike`} · attempt {attempts} ·{" "}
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
        ),
      )}

      {failed > failures.length && (
        <li className="py-3 text-muted">
          And {failed - failures.length} earlier.
        </li>
      )}
    </ul>
  );
}
