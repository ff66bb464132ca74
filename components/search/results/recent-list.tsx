"use client";

import { X } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import { searchPath } from "@/lib/search/search-query";
import {
  forgetAllSearches,
  forgetSearch,
  rememberSearch,
  useRecentSearches,
} from "../recent-searches";

/** Remembers the page's query; on a page without one, offers the earlier ones. */
export function RecentList({ q }: { q: string }): ReactNode {
  const recent = useRecentSearches();

  useEffect(() => rememberSearch(q), [q]);

  return (
    !q &&
    recent.length > 0 && (
      <section
        aria-label="Recent searches"
        className="flex flex-wrap items-center gap-2 text-[13px]"
      >
        <h2 className="font-medium text-muted">Recent</h2>

        {recent.map((text) => (
          <span
            key={text}
            className="flex h-11 max-w-full rounded-full border md:h-8"
          >
            <a
              href={searchPath({ q: text })}
              className="content-center truncate pl-3.5 text-ink hover:text-accent"
            >
              {text}
            </a>
            <button
              type="button"
              aria-label={`Remove ${text}`}
              onClick={() => forgetSearch(text)}
              className="grid w-11 shrink-0 place-items-center rounded-full text-muted hover:text-ink md:w-8"
            >
              <X aria-hidden className="size-3.5" />
            </button>
          </span>
        ))}

        <button
          type="button"
          onClick={forgetAllSearches}
          className="px-2 py-3 font-medium text-accent hover:underline md:py-1.5"
        >
          Clear recent
        </button>
      </section>
    )
  );
}
