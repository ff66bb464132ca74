import type { ReactNode } from "react";

/** Links between the views of one list, which `?view=` names. */
export function FilterTabs({
  label,
  views,
  current,
}: {
  label: string;
  views: Record<string, { label: string }>;
  current: string;
}): ReactNode {
  return (
    <nav aria-label={label} className="mb-4 flex flex-wrap gap-1">
      {Object.entries(views).map(([name, view]) => (
        <a
          key={name}
          href={`?view=${name}`}
          aria-current={name === current ? "page" : undefined}
          className="flex h-11 items-center rounded-lg px-3 text-sm font-medium text-muted hover:text-ink aria-[current]:bg-hover aria-[current]:text-ink md:h-9"
        >
          {view.label}
        </a>
      ))}
    </nav>
  );
}
