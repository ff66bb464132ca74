import type { ReactNode } from "react";
import { colourOf } from "@/lib/drafts/colours";

export interface Named {
  id: string;
  name: string;
}

/** In the colour of that person's cursor. */
export function PersonBadge({ person }: { person: Named }): ReactNode {
  return (
    <span
      aria-hidden
      style={{ backgroundColor: colourOf(person.id), color: "#fff" }}
      className="grid size-7 shrink-0 place-items-center rounded-full text-xs font-semibold ring-2 ring-page"
    >
      {[...person.name][0]?.toUpperCase()}
    </span>
  );
}
