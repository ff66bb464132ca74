"use client";

import { useEffect, useRef, type ReactNode } from "react";
import { useLazy } from "@/components/ui/use-lazy";
import { Button } from "@/components/ui/button";
import { COMMENT_ANCHOR, DISCUSSION_ANCHOR } from "@/lib/discussion/types";
import type { OutlineEntry } from "@/lib/mdx/types";

const loadThreads = (): Promise<typeof import("./threads")> =>
  import("./threads");

/** Loads its code and comments once it nears the screen, or a link names one. */
export function Discussion(props: {
  articleId: string;
  outline: OutlineEntry[];
}): ReactNode {
  const section = useRef<HTMLElement>(null);
  const { loaded, hasFailed, request } = useLazy(loadThreads);

  useEffect(() => {
    if (loaded || !section.current) {
      return;
    }

    const observer = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && request(),
      { rootMargin: "400px" },
    );

    function followLink(): void {
      if (location.hash.startsWith(`#${COMMENT_ANCHOR}`)) {
        request();
      }
    }

    followLink();
    observer.observe(section.current);
    window.addEventListener("hashchange", followLink);

    return () => {
      observer.disconnect();
      window.removeEventListener("hashchange", followLink);
    };
  }, [loaded, request]);

  return (
    <section
      ref={section}
      id={DISCUSSION_ANCHOR}
      aria-label="Discussion"
      tabIndex={-1}
      className="mt-12 min-h-64 outline-none print:hidden"
    >
      <h2 className="mb-4 text-xl font-semibold text-ink">Discussion</h2>

      {loaded && <loaded.Threads {...props} />}

      {hasFailed && (
        <p role="alert" className="flex flex-wrap items-center gap-3 text-sm">
          The discussion could not be loaded.
          <Button onClick={request}>Try again</Button>
        </p>
      )}

      <noscript className="text-sm text-muted">
        The discussion needs JavaScript.
      </noscript>
    </section>
  );
}
