import { Ban } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Time } from "@/components/ui/time";
import type { ManagedUser } from "@/lib/moderation/find-users";

export function PeopleList({ users }: { users: ManagedUser[] }): ReactNode {
  return (
    <ul aria-label="People" className="divide-y border-y">
      {users.map(({ id, name, handle, email, role, block, createdAt }) => (
        <li key={id} className="relative py-3">
          <div className="flex flex-wrap items-center gap-2">
            <a
              href={`/admin/people/${id}`}
              className="mr-auto min-w-0 font-medium text-ink after:absolute after:inset-0 hover:text-accent"
            >
              <bdi>{name}</bdi>
            </a>
            {block && (
              <Badge tone="danger">
                <Ban aria-hidden /> Blocked
              </Badge>
            )}
            <Badge>
              <span className="capitalize">{role}</span>
            </Badge>
          </div>

          <p className="mt-0.5 text-[13px] wrap-anywhere text-muted">
            @{handle} · {email} · joined <Time value={createdAt} />
          </p>
        </li>
      ))}
    </ul>
  );
}
