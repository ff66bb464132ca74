import { useEffect, useState } from "react";
import { callApi } from "@/components/api-client";
import type { SourceWarning } from "@/lib/mdx/types";
import { messageOf } from "@/lib/platform/errors";

const PAUSE_MS = 300;

export interface Preview {
  title: string | null;
  html: string;
  warnings: SourceWarning[];
  /** Why the newest text has no preview; the rest is then the last good one. */
  error?: string;
}

/** Renders the source on the server whenever typing pauses. */
export function usePreview(source: string): Preview {
  const [preview, setPreview] = useState<Preview>({
    title: null,
    html: "",
    warnings: [],
  });

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;

    const timer = setTimeout(async () => {
      try {
        setPreview(
          await callApi<Preview>("POST", "/preview", { source }, signal),
        );
      } catch (error) {
        if (!signal.aborted) {
          setPreview((last) => ({ ...last, error: messageOf(error) }));
        }
      }
    }, PAUSE_MS);

    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [source]);

  return preview;
}
