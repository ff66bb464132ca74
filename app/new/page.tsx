import type { Metadata } from "next";
import type { ReactNode } from "react";
import { loadSetup } from "@/app/edit/load-setup";
import type { QueryProps } from "@/app/route-input";
import { ArticleEditor } from "@/components/editor/article-editor";

export const metadata: Metadata = { title: "New article" };

export default async function NewPage(props: QueryProps): Promise<ReactNode> {
  return <ArticleEditor setup={await loadSetup(props, null)} />;
}
