import type { ReactNode } from "react";

/** Links between the views of one list. */
export function FilterTabs({
  tabs,
}: {
  tabs: { href: string; label: string; isCurrent: boolean }[];
}): ReactNode {
  return (
    <nav aria-label="Show" className="mb-4 flex flex-wrap gap-1">
      {tabs.map(({ href, label, isCurrent }) => (
        <a
          key={href}
          href={href}
          aria-current={isCurrent ? "page" : undefined}
          className="flex h-11 items-center rounded-lg px-3 text-sm font-medium text-muted hover:text-ink aria-[current]:bg-hover aria-[current]:text-ink md:h-9"
        >
          {label}
        </a>
      ))}
    </nav>
  );
}

/** The tabs of a list whose views are named by `?view=`. */
export function listViewTabs(
  views: Record<string, { label: string }>,
  current: string,
): Parameters<typeof FilterTabs>[0]["tabs"] {
  return Object.entries(views).map(([name, { label }]) => ({
    href: `?view=${name}`,
    label,
    isCurrent: name === current,
  }));
}
