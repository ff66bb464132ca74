import { clsx } from "clsx";
import type { ComponentProps, ReactNode } from "react";

/** A link inside a sentence. */
export function TextLink({
  className,
  ...props
}: ComponentProps<"a">): ReactNode {
  return (
    <a
      className={clsx(
        "font-medium text-accent underline decoration-accent/40 underline-offset-2 hover:decoration-accent",
        className,
      )}
      {...props}
    />
  );
}
