import type { ReactNode } from "react";

/** `html` is as lib/mdx rendered it, and so already sanitised. */
export function CommentText({ html }: { html: string }): ReactNode {
  return (
    <div
      dir="auto"
      className="prose text-[15px] leading-7 wrap-anywhere [&>:first-child]:mt-0! [&>:last-child]:mb-0!"
      dangerouslySetInnerHTML={{ __html: html }}
    />
  );
}
