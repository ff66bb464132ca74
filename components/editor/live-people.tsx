import { useEffect, useState, type ReactNode } from "react";
import type { Awareness } from "y-protocols/awareness";
import * as Y from "yjs";
import { sourceOf } from "@/lib/drafts/document";
import { PersonBadge, type Named } from "./person-badge";

const MAX_SHOWN = 4;

/** The others who are in the draft right now. Each leads to their cursor. */
export function LivePeople({
  awareness,
  ownId,
  onGoTo,
}: {
  awareness: Awareness;
  ownId: string;
  onGoTo(line: number): void;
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

  function goToCursor({ id }: Named): void {
    const line = findCursorLine(awareness, id);

    if (line) {
      onGoTo(line);
    }
  }

  if (people.length === 0) {
    return null;
  }

  return (
    <ul aria-label="Here now" className="flex items-center gap-0.5 px-1">
      {people.slice(0, MAX_SHOWN).map((person) => (
        <li key={person.id}>
          <button
            type="button"
            title={`Go to ${person.name}`}
            onClick={() => goToCursor(person)}
            className="grid h-11 items-center md:h-9"
          >
            <PersonBadge person={person} />
            <span className="sr-only">Go to {person.name}</span>
          </button>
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

/** Undefined until that person has been in the text. */
function findCursorLine(
  awareness: Awareness,
  userId: string,
): number | undefined {
  const { doc } = awareness;
  const head = [...awareness.getStates().values()].find(
    ({ user, cursor }) => user?.id === userId && cursor,
  )?.cursor.head;

  const place = head && Y.createAbsolutePositionFromRelativePosition(head, doc);

  return place
    ? sourceOf(doc).toString().slice(0, place.index).split("\n").length
    : undefined;
}
