"use client";

import { usePathname } from "next/navigation";
import { useEffect, useRef, type ReactNode } from "react";

export function AdminNavigation({
  links,
}: {
  links: { href: string; label: string }[];
}): ReactNode {
  const path = usePathname();
  const strip = useRef<HTMLElement>(null);
  const current = links.findLast(({ href }) => path.startsWith(href));

  // On a phone the links are one row, which scrolls.
  useEffect(() => {
    const link = strip.current?.querySelector<HTMLElement>("[aria-current]");

    strip.current?.scrollTo({ left: (link?.offsetLeft ?? 0) - 96 });
  }, []);

  return (
    <nav
      ref={strip}
      aria-label="Administration"
      className="flex gap-0.5 overflow-x-auto px-2 py-1.5 max-lg:border-b lg:sticky lg:top-14 lg:w-52 lg:shrink-0 lg:flex-col lg:self-start lg:px-4 lg:pt-12"
    >
      {links.map((link) => (
        <a
          key={link.href}
          href={link.href}
          aria-current={link === current ? "page" : undefined}
          className="flex h-11 shrink-0 items-center rounded-lg px-3 text-sm hover:bg-hover hover:text-ink aria-[current]:bg-accent-soft aria-[current]:font-medium aria-[current]:text-accent lg:h-9"
        >
          {link.label}
        </a>
      ))}
    </nav>
  );
}
