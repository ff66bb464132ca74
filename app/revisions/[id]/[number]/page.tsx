import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { currentActor } from "@/app/current-actor";
import { orProblem, readNumber, readSegment } from "@/app/route-input";
import { RevisionView } from "@/components/history/revision-view";
import { Notice } from "@/components/ui/notice";
import { Page } from "@/components/ui/page";
import { TextLink } from "@/components/ui/text-link";
import {
  findVisibleArticle,
  type ArticleSummary,
} from "@/lib/articles/find-articles";
import { viewPath } from "@/lib/articles/paths";
import { readRevision } from "@/lib/articles/read-revision";
import { isProblem } from "@/lib/platform/errors";

interface Props {
  params: Promise<{ id: string; number: string }>;
}

async function readTarget(
  props: Props,
): Promise<{ article: ArticleSummary; number: number }> {
  const { id, number } = await props.params;

  return {
    article: (await findVisibleArticle({ id: readSegment(id) })) ?? notFound(),
    number: readNumber(number) ?? notFound(),
  };
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { article, number } = await readTarget(props);

  return {
    title: `${article.title}, revision ${number}`,
    robots: { index: false },
  };
}

export default async function RevisionPage(props: Props): Promise<ReactNode> {
  const { article, number } = await readTarget(props);
  const revision = await orProblem(readRevision(article.id, number));

  return isProblem(revision) ? (
    <Page title={article.title}>
      <Notice tone="warning">
        {revision.message}{" "}
        <TextLink href={viewPath(article.slug, "history")}>
          See the history
        </TextLink>
      </Notice>
    </Page>
  ) : (
    <RevisionView
      actor={await currentActor()}
      article={article}
      revision={revision}
    />
  );
}
