import { Trash2 } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { requireMember } from "@/app/current-actor";
import { orProblem, readQuery, type QueryProps } from "@/app/route-input";
import { DeletedList } from "@/components/history/deleted-list";
import { EmptyState } from "@/components/ui/empty-state";
import { MoreLink } from "@/components/ui/more-link";
import { Notice } from "@/components/ui/notice";
import { Page } from "@/components/ui/page";
import { listDeletedArticles } from "@/lib/articles/delete-article";
import { isProblem } from "@/lib/platform/errors";

const TITLE = "Deleted articles";

export const metadata: Metadata = { title: TITLE };

export default async function DeletedArticlesPage(
  props: QueryProps,
): Promise<ReactNode> {
  const member = await requireMember("/admin/deleted");
  const { cursor } = await readQuery(props);
  const page = await orProblem(
    listDeletedArticles(member, { limit: 50, cursor }),
  );

  if (isProblem(page)) {
    return (
      <Page title={TITLE}>
        <Notice tone="warning">{page.message}</Notice>
      </Page>
    );
  }

  return (
    <Page
      title={TITLE}
      lead="Each keeps its history and its address until it is restored."
    >
      {page.items.length > 0 ? (
        <DeletedList articles={page.items} />
      ) : (
        <EmptyState icon={Trash2} title="Nothing is deleted" />
      )}

      <MoreLink cursor={page.nextCursor}>Earlier deletions</MoreLink>
    </Page>
  );
}
