export interface Lock {
  release(): void;
}

/**
 * Takes the lock that `folder` stands for; null if a running process holds it.
 * It is free the moment its holder dies, however that happens, and never
 * expires under a holder that is only slow or suspended.
 */
export function tryLock(folder: string): Promise<Lock | null>;

/** The pids of the running processes that hold the lock or are taking it. */
export function findLockHolders(folder: string): number[];
