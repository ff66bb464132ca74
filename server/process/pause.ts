import { setTimeout as sleep } from "node:timers/promises";

/** The wait between the rounds of a loop: false, at once, when it is to stop. */
export function pause(ms: number, signal: AbortSignal): Promise<boolean> {
  return sleep(ms, true, { signal }).catch(() => false);
}
