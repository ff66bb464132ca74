import { History, Pencil } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { PageTitle } from "@/components/ui/page";
import type { ArticleSummary } from "@/lib/articles/find-articles";
import { articlePath } from "@/lib/platform/slug";
import { CheckBadge } from "./check-badge";

export function ArticleHeader({
  article,
}: {
  article: ArticleSummary;
}): ReactNode {
  return (
    <header className="mb-6">
      <PageTitle>{article.title}</PageTitle>

      {article.description && (
        <p className="mt-3 text-[17px] leading-7 text-muted">
          {article.description}
        </p>
      )}

      <div className="mt-4 flex flex-wrap items-center justify-between gap-x-2 border-b pb-3">
        <CheckBadge status={article.checkStatus} />

        <div className="-mr-2 ml-auto flex print:hidden [&>*]:px-2.5">
          <ButtonLink variant="quiet" href={articlePath(article.slug, "edit")}>
            <Pencil aria-hidden /> Edit
          </ButtonLink>
          <ButtonLink
            variant="quiet"
            href={articlePath(article.slug, "history")}
          >
            <History aria-hidden /> History
          </ButtonLink>
        </div>
      </div>
    </header>
  );
}
