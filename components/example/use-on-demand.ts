import { useCallback, useEffect } from "react";

import { useLazy } from "@/components/ui/use-lazy";

import type { ExampleFrame } from "./example-frame";
import type * as OnDemand from "./on-demand";
import { warmRunner } from "./record-run";
import { useHasBeenSeen } from "./use-has-been-seen";
import { useListener } from "./use-listener";

function loadOnDemand(): Promise<typeof OnDemand> {
  return import("./on-demand");
}

interface Prepared {
  tools: typeof OnDemand | null;
  hasBeenSeen: boolean;
  prepare(): void;
}

/** Fetches what a run needs once the example is seen, pointed at or focused. */
export function useOnDemand({ element }: ExampleFrame): Prepared {
  const { loaded, request } = useLazy(loadOnDemand);
  const hasBeenSeen = useHasBeenSeen(element);

  const prepare = useCallback(() => {
    request();
    warmRunner();
  }, [request]);

  function prepareOnce(): void {
    if (!loaded) {
      prepare();
    }
  }

  useListener(element, "pointerover", prepareOnce);
  useListener(element, "focusin", prepareOnce);

  useEffect(() => {
    if (!hasBeenSeen) {
      return;
    }

    // Safari has no idle callbacks.
    if (typeof requestIdleCallback !== "function") {
      return prepare();
    }

    const handle = requestIdleCallback(prepare, { timeout: 500 });
    return () => cancelIdleCallback(handle);
  }, [hasBeenSeen, prepare]);

  return { tools: loaded, hasBeenSeen, prepare: prepareOnce };
}
