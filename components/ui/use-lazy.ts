import { useCallback, useState } from "react";

interface Lazy<Module> {
  loaded: Module | null;
  hasFailed: boolean;
  /** Starts loading, or tries again after a failure. */
  request(): void;
}

/**
 * Code that is fetched on request. React.lazy would not do: Suspense holds
 * content back for 300 ms, and a failed fetch takes the whole page down.
 */
export function useLazy<Module>(load: () => Promise<Module>): Lazy<Module> {
  const [loaded, setLoaded] = useState<Module | null>(null);
  const [hasFailed, setHasFailed] = useState(false);

  const request = useCallback(() => {
    setHasFailed(false);
    load().then(setLoaded, () => setHasFailed(true));
  }, [load]);

  return { loaded, hasFailed, request };
}
