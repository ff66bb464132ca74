import type { ReactNode } from "react";

/** Stands at the end of a link to a queue that is not empty. */
export function WaitingCount({ count = 0 }: { count?: number }): ReactNode {
  return (
    count > 0 && (
      <span className="ml-auto min-w-5 rounded-full bg-accent px-1.5 text-center text-xs leading-5 font-semibold text-on-accent tabular-nums">
        {count}
        <span className="sr-only"> waiting</span>
      </span>
    )
  );
}
