import type { ReactNode } from "react";
import { ButtonLink } from "./button";

/** Leads to the next page of a list; shows nothing on the last one. */
export function MoreLink({
  cursor,
  query = {},
  children,
}: {
  cursor: string | null;
  /** The list's other parameters, to keep. */
  query?: Record<string, string | undefined>;
  children: ReactNode;
}): ReactNode {
  const parameters = Object.entries({ ...query, cursor }).filter(
    (entry): entry is [string, string] => Boolean(entry[1]),
  );

  return (
    cursor && (
      <p className="mt-6 text-center">
        <ButtonLink href={`?${new URLSearchParams(parameters)}`}>
          {children}
        </ButtonLink>
      </p>
    )
  );
}
