import { Rss } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";

export function FeedLink({
  query,
}: {
  query: Record<string, string>;
}): ReactNode {
  const href = `/changes.atom?${new URLSearchParams(query)}`.replace(/\?$/, "");

  return (
    <>
      <link rel="alternate" type="application/atom+xml" href={href} />
      <ButtonLink href={href}>
        <Rss aria-hidden /> Atom feed
      </ButtonLink>
    </>
  );
}
