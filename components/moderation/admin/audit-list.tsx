import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { TextLink } from "@/components/ui/text-link";
import { Time } from "@/components/ui/time";
import type { AuditRecord } from "@/lib/audit/list-audit";

/** Each name in an entry narrows the log to that person or thing. */
export function AuditList({ entries }: { entries: AuditRecord[] }): ReactNode {
  return (
    <ul aria-label="Audit log" className="divide-y border-y text-sm leading-6">
      {entries.map(({ id, actor, action, target, details, createdAt }) => (
        <li key={id} className="py-3">
          <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
            {actor ? (
              <TextLink href={auditPath({ actor: actor.handle })}>
                <bdi>{actor.name}</bdi>
              </TextLink>
            ) : (
              "The command line"
            )}
            <Badge>{action}</Badge>
            <TextLink
              href={auditPath({ target: target.id })}
              className="min-w-0"
            >
              {target.label}
            </TextLink>
          </div>

          <p className="mt-0.5 text-[13px] text-muted">
            <Time value={createdAt} withClock />
            {Object.entries(details)
              .filter(([, value]) => value !== null && value !== "")
              .map(([name, value]) => ` · ${name}: ${value}`)}
          </p>
        </li>
      ))}
    </ul>
  );
}

export function auditPath(filter: Record<string, string>): string {
  return `/admin/audit?${new URLSearchParams(filter)}`;
}
