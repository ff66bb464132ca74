import { useSyncExternalStore } from "react";

const subscribe = () => () => {};

/** False on the server, and in the browser until event handlers are attached. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  );
}
