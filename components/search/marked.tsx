import { clsx } from "clsx";
import type { ReactNode } from "react";

/** Shows the `…Html` of a hit: text that the server escaped, with `<mark>`s. */
export function Marked({
  html,
  className,
}: {
  /** A list is a trail of headings. */
  html: string | string[];
  className?: string;
}): ReactNode {
  return (
    <span
      className={clsx(
        "[&_mark]:rounded-sm [&_mark]:bg-accent-soft [&_mark]:font-semibold [&_mark]:text-accent",
        className,
      )}
      dangerouslySetInnerHTML={{ __html: [html].flat().join(" › ") }}
    />
  );
}
