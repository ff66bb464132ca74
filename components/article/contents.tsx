"use client";

import { ChevronDown } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import type { OutlineEntry } from "@/lib/mdx/types";

// A heading counts as being read once it is this near the top of the window.
const READING_LINE = 120;

/** The outline: a collapsed bar above the text, or a column beside it. */
export function Contents({ outline }: { outline: OutlineEntry[] }): ReactNode {
  const currentId = useCurrentHeading(outline);
  const topDepth = Math.min(...outline.map((entry) => entry.depth));

  const list = (
    <ul className="contents-list">
      {outline.map(({ id, depth, text }) => (
        <li key={id}>
          <a
            href={`#${id}`}
            data-nested={depth > topDepth ? "" : undefined}
            aria-current={id === currentId ? "location" : undefined}
          >
            {allowBreaks(text)}
          </a>
        </li>
      ))}
    </ul>
  );

  return (
    <nav aria-label="On this page" className="text-sm print:hidden">
      <details className="group mb-6 rounded-lg border xl:hidden">
        <summary className="flex h-11 list-none items-center justify-between px-3.5 font-medium text-ink">
          On this page
          <ChevronDown
            aria-hidden
            className="size-4 text-muted group-open:rotate-180"
          />
        </summary>
        <div className="px-3.5 pb-3">{list}</div>
      </details>

      <div className="absolute inset-y-0 left-full ml-8 hidden min-[1400px]:ml-12 w-56 xl:block">
        <div className="sticky top-14 max-h-[calc(100dvh-56px)] overflow-y-auto py-10 pr-1">
          <p className="mb-3 font-medium text-ink">On this page</p>
          {list}
        </div>
      </div>
    </nav>
  );
}

/** A long name from code wraps at its dot or bracket, not in mid-word. */
function allowBreaks(text: string): ReactNode {
  return text
    .split(/(?=\.\w{5}|(?<=\w)\([^)])/)
    .flatMap((part, index) => (index ? [<wbr key={index} />, part] : part));
}

function useCurrentHeading(outline: OutlineEntry[]): string | undefined {
  const [currentId, setCurrentId] = useState<string>();

  useEffect(() => {
    function update(): void {
      const passed = outline.findLast(({ id }) => {
        const box = document.getElementById(id)?.getBoundingClientRect();

        return box && box.height > 0 && box.top < READING_LINE;
      });

      setCurrentId(passed?.id);
    }

    window.addEventListener("scroll", update, { passive: true });

    return () => window.removeEventListener("scroll", update);
  }, [outline]);

  return currentId;
}
