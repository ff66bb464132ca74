import type { ReactNode } from "react";
import { ArticleBody } from "@/components/article/article-body";
import { Notice } from "@/components/ui/notice";
import { PageTitle } from "@/components/ui/page";
import type { Preview } from "./use-preview";

export function PreviewPane({ preview }: { preview: Preview }): ReactNode {
  const { title, html, warnings, error } = preview;

  return (
    <section
      aria-label="Preview"
      className="grid min-w-0 grid-cols-1 content-start gap-4"
    >
      {error && <Notice tone="error">{error}</Notice>}

      {warnings.map(({ line, message }, index) => (
        <Notice key={index} tone="warning">
          Line {line}: {message}
        </Notice>
      ))}

      {title && <PageTitle>{title}</PageTitle>}
      <ArticleBody html={html} />
    </section>
  );
}
