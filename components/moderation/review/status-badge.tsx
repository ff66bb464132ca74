import { Check, Clock, MessageSquare, Undo2, X } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";

const STATUSES = {
  pending: { label: "Waiting for review", tone: "neutral", Icon: Clock },
  changes_requested: {
    label: "Changes requested",
    tone: "warning",
    Icon: MessageSquare,
  },
  approved: { label: "Approved", tone: "success", Icon: Check },
  rejected: { label: "Rejected", tone: "danger", Icon: X },
  withdrawn: { label: "Withdrawn", tone: "neutral", Icon: Undo2 },
} as const;

export function StatusBadge({
  status,
}: {
  status: keyof typeof STATUSES;
}): ReactNode {
  const { label, tone, Icon } = STATUSES[status];

  return (
    <Badge tone={tone}>
      <Icon aria-hidden /> {label}
    </Badge>
  );
}
