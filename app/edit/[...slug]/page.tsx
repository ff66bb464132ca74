import type { Metadata } from "next";
import type { ReactNode } from "react";
import { requireMember } from "@/app/current-actor";
import { readArticle, type SlugProps } from "@/app/route-input";
import { ArticleEditor } from "@/components/editor/article-editor";
import { loadCurrentRevision } from "@/lib/articles/find-articles";
import { articlePath } from "@/lib/platform/slug";

export async function generateMetadata(props: SlugProps): Promise<Metadata> {
  return { title: `Editing ${(await readArticle(props)).title}` };
}

export default async function EditPage(props: SlugProps): Promise<ReactNode> {
  const article = await readArticle(props);

  await requireMember(articlePath(article.slug, "edit"));

  const { source } = await loadCurrentRevision(article);

  return (
    <ArticleEditor article={article} slug={article.slug} source={source} />
  );
}
