"use client";

import { clsx } from "clsx";
import { usePathname } from "next/navigation";
import { useEffect, useRef, type ReactNode } from "react";
import { WaitingCount } from "./waiting-count";

export interface SideLink {
  href: string;
  label: string;
  /** How many things wait there. */
  count?: number;
}

/** A page with links beside it; on a phone they are a row above it, which scrolls. */
export function SideNavigation({
  label,
  links,
  children,
}: {
  label: string;
  links: SideLink[];
  children: ReactNode;
}): ReactNode {
  const path = usePathname();
  const strip = useRef<HTMLElement>(null);
  const current = links.findLast(({ href }) =>
    path.startsWith(href.replace(/\?.*/, "")),
  );

  useEffect(() => {
    const link = strip.current?.querySelector<HTMLElement>("[aria-current]");

    strip.current?.scrollTo({ left: (link?.offsetLeft ?? 0) - 96 });
  }, []);

  return (
    <div className="mx-auto max-w-[1040px] lg:flex">
      <nav
        ref={strip}
        aria-label={label}
        className={clsx(
          "relative flex gap-0.5 overflow-x-auto px-2 py-1.5 max-lg:border-b",
          // The fade shows that the row goes on, even where a link ends at the edge.
          "max-md:mask-r-from-[calc(100%-56px)] max-md:pr-14",
          "lg:sticky lg:top-14 lg:w-52 lg:shrink-0 lg:flex-col lg:self-start lg:px-4 lg:pt-12",
        )}
      >
        {links.map((link) => (
          <Link key={link.href} {...link} isCurrent={link === current} />
        ))}
      </nav>

      <div className="min-w-0 flex-1">{children}</div>
    </div>
  );
}

function Link({
  href,
  label,
  count,
  isCurrent,
}: SideLink & { isCurrent: boolean }): ReactNode {
  return (
    <a
      href={href}
      aria-current={isCurrent ? "page" : undefined}
      className={clsx(
        "flex h-11 shrink-0 items-center gap-2 rounded-lg px-3 text-sm lg:h-9",
        "hover:bg-hover hover:text-ink",
        "aria-[current]:bg-accent-soft aria-[current]:font-medium aria-[current]:text-accent",
      )}
    >
      {label}
      <WaitingCount count={count} />
    </a>
  );
}
