import type { ReactNode } from "react";
import type { CurrentRevision } from "@/lib/articles/find-articles";

export function AuthorName({
  author,
  origin,
}: Pick<CurrentRevision, "author" | "origin">): ReactNode {
  if (author) {
    return <bdi className="font-medium text-text">{author.name}</bdi>;
  }

  return origin === "starter" ? "the starter handbook" : "an import";
}
