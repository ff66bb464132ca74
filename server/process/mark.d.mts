/**
 * A name for a running process that can be kept in `folder`; null if there is
 * no such process. A bare pid would not do: the system reuses pids, and a copy
 * of the folder would claim the original's processes.
 */
export function markProcess(pid: number, folder: string): string | null;

/** The pid of the very process that was marked, if it still runs. */
export function findMarkedProcess(mark: string, folder: string): number | null;
