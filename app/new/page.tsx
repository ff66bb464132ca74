import type { Metadata } from "next";
import type { ReactNode } from "react";
import { requireMember } from "@/app/current-actor";
import { readQuery, type QueryProps } from "@/app/route-input";
import { ArticleEditor } from "@/components/editor/article-editor";

export const metadata: Metadata = { title: "New article" };

export default async function NewPage(props: QueryProps): Promise<ReactNode> {
  const { folder = "", slug = folder && `${folder}/` } = await readQuery(props);

  await requireMember(`/new?${new URLSearchParams({ slug })}`);

  return <ArticleEditor slug={slug} source={"---\ntitle: \n---\n\n"} />;
}
