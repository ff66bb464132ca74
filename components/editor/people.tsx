import { useEffect, useState, type ReactNode } from "react";
import type { Awareness } from "y-protocols/awareness";
import { colourOf } from "@/lib/drafts/colours";

const MAX_SHOWN = 4;

interface Named {
  id: string;
  name: string;
}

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

/** The others who are in the draft right now. */
export function LivePeople({
  awareness,
  ownId,
}: {
  awareness: Awareness;
  ownId: string;
}): ReactNode {
  const [people, setPeople] = useState<Named[]>([]);

  useEffect(() => {
    function update(): void {
      const users = [...awareness.getStates().values()].flatMap(
        ({ user }): Named[] => (user && user.id !== ownId ? [user] : []),
      );

      setPeople([...new Map(users.map((user) => [user.id, user])).values()]);
    }

    awareness.on("change", update);

    return () => awareness.off("change", update);
  }, [awareness, ownId]);

  if (people.length === 0) {
    return null;
  }

  return (
    <ul aria-label="Here now" className="flex items-center -space-x-1 px-1">
      {people.slice(0, MAX_SHOWN).map((person) => (
        <li key={person.id} title={person.name}>
          <PersonBadge person={person} />
          <span className="sr-only">{person.name}</span>
        </li>
      ))}

      {people.length > MAX_SHOWN && (
        <li className="pl-2 text-xs text-muted">
          +{people.length - MAX_SHOWN}
        </li>
      )}
    </ul>
  );
}
