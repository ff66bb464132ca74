import { clsx } from "clsx";
import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

const TONES = {
  info: { Icon: Info, box: "bg-info-soft", icon: "text-info" },
  success: { Icon: CircleCheck, box: "bg-accent-soft", icon: "text-accent" },
  warning: {
    Icon: TriangleAlert,
    box: "bg-warning-soft",
    icon: "text-warning",
  },
  error: { Icon: CircleAlert, box: "bg-danger-soft", icon: "text-danger" },
};

export function Notice({
  tone = "info",
  className,
  children,
}: {
  tone?: keyof typeof TONES;
  className?: string;
  children: ReactNode;
}): ReactNode {
  const { Icon, box, icon } = TONES[tone];

  return (
    <div
      role={tone === "error" ? "alert" : undefined}
      className={clsx(
        "flex gap-2.5 rounded-lg px-3.5 py-3 text-sm leading-6 text-ink",
        box,
        className,
      )}
    >
      <Icon aria-hidden className={clsx("mt-1 size-4 shrink-0", icon)} />
      <div className="min-w-0 flex-1">{children}</div>
    </div>
  );
}
