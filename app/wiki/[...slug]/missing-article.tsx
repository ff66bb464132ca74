import type { ReactNode } from "react";
import { MissingPage } from "@/components/article/missing-page";
import { describeAddress } from "@/lib/articles/addresses";
import { setPageStatus } from "@/lib/platform/page-status";
import { toSearchWords } from "@/lib/platform/slug";
import { toSearchQuery } from "@/lib/search/search-query";
import { suggest } from "@/lib/search/suggest";

/** A 404 with content. After `notFound()`, Next's page is blank without script. */
export async function MissingArticle({
  slug,
}: {
  slug: string;
}): Promise<ReactNode> {
  setPageStatus(404);

  const [address, { groups }] = await Promise.all([
    describeAddress(null, slug),
    suggest(toSearchQuery({ q: toSearchWords(slug) })),
  ]);

  return <MissingPage known={{ address, groups }} />;
}
