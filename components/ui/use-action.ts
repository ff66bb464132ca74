import { useState } from "react";
import { messageOf } from "@/lib/platform/errors";

export interface Action<Args extends unknown[]> {
  /** Resolves to whether the work succeeded. */
  run(...args: Args): Promise<boolean>;
  isBusy: boolean;
  /** Why the last run failed. */
  error: string | null;
}

/** Tracks a request that a person sets off, such as submitting a form. */
export function useAction<Args extends unknown[]>(
  work: (...args: Args) => Promise<unknown>,
): Action<Args> {
  const [isBusy, setBusy] = useState(false);
  const [error, setError] = useState<string | null>(null);

  async function run(...args: Args): Promise<boolean> {
    setBusy(true);
    setError(null);

    try {
      await work(...args);

      return true;
    } catch (failure) {
      setError(messageOf(failure));

      return false;
    } finally {
      setBusy(false);
    }
  }

  return { run, isBusy, error };
}
