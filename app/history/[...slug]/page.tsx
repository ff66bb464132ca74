import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readArticle, readQuery, type SlugProps } from "@/app/route-input";
import { RevisionList } from "@/components/history/revision-list";
import { MoreLink } from "@/components/ui/more-link";
import { Page } from "@/components/ui/page";
import { TextLink } from "@/components/ui/text-link";
import { listVisibleRevisions } from "@/lib/articles/revisions";
import { articlePath } from "@/lib/platform/slug";

export async function generateMetadata(props: SlugProps): Promise<Metadata> {
  return { title: `History of ${(await readArticle(props)).title}` };
}

export default async function HistoryPage(
  props: SlugProps,
): Promise<ReactNode> {
  const article = await readArticle(props);
  const { cursor = "" } = await readQuery(props);
  const { items, nextCursor } = await listVisibleRevisions(article.id, {
    limit: 50,
    cursor: /^\d{1,9}$/.test(cursor) ? cursor : undefined,
  });

  return (
    <Page
      title="History"
      lead={
        <TextLink href={articlePath(article.slug)}>{article.title}</TextLink>
      }
    >
      <RevisionList revisions={items} />
      <MoreLink cursor={nextCursor}>Older revisions</MoreLink>
    </Page>
  );
}
