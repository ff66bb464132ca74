import { useEffect, useState } from "react";
import { callApi } from "@/components/api-client";
import { messageOf } from "@/lib/platform/errors";
import { toUrlParameters, type Scope } from "@/lib/search/search-query";
import type { Suggestions } from "@/lib/search/suggest";

// Long enough to skip most of a burst of keys, too short to be felt.
const PAUSE_MS = 50;

interface Answer {
  asked: string;
  suggestions?: Suggestions;
  error?: string;
}

/** The last answer stays while the next loads; a late one is dropped. */
export function useSuggestions(
  q: string,
  scope: Scope,
): Omit<Answer, "asked"> & { isLoading: boolean } {
  const [answer, setAnswer] = useState<Answer | null>(null);
  const asked = toUrlParameters({ q, scope }).toString();

  useEffect(() => {
    const request = new AbortController();
    const { signal } = request;

    const timer = setTimeout(async () => {
      const outcome = await callApi<Suggestions>(
        "GET",
        `/search/suggest?${asked}`,
        undefined,
        signal,
      ).then(
        (suggestions) => ({ suggestions }),
        (error: unknown) => ({ error: messageOf(error) }),
      );

      if (!signal.aborted) {
        setAnswer({ asked, ...outcome });
      }
    }, PAUSE_MS);

    return () => {
      clearTimeout(timer);
      request.abort();
    };
  }, [asked]);

  return { ...answer, isLoading: answer?.asked !== asked };
}
