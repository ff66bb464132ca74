import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

export function EmptyState({
  icon: Icon,
  title,
  children,
}: {
  icon: LucideIcon;
  title: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="rounded-xl border border-dashed px-6 py-10 text-center">
      <Icon aria-hidden className="mx-auto size-6 text-muted" />
      <p className="mt-3 font-medium text-ink">{title}</p>
      {children && (
        <div className="mx-auto mt-1 max-w-md text-sm leading-6 text-muted">
          {children}
        </div>
      )}
    </div>
  );
}
