import { notFound } from "next/navigation";
import { cache } from "react";
import {
  findVisibleArticle,
  type ArticleSummary,
} from "@/lib/articles/find-articles";
import { toStorableText } from "@/lib/mdx/storable-text";

export interface QueryProps {
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

export interface SlugProps extends QueryProps {
  params: Promise<{ slug: string[] }>;
}

/** The query string with one value per name, fit to pass to the database. */
export async function readQuery(
  props: QueryProps,
): Promise<Record<string, string | undefined>> {
  const entries = Object.entries(await props.searchParams);

  return Object.fromEntries(
    entries.map(([name, value]) => [
      name,
      toStorableText([value].flat()[0] ?? ""),
    ]),
  );
}

/** Next hands a page its path still percent-encoded. */
export async function readSlug(props: SlugProps): Promise<string> {
  const path = (await props.params).slug.join("/");

  try {
    return toStorableText(decodeURIComponent(path)).normalize("NFC");
  } catch {
    notFound();
  }
}

/** A page and its metadata ask for the same article; this asks once. */
export const findArticle = cache((slug: string) =>
  findVisibleArticle({ slug }),
);

export async function readArticle(props: SlugProps): Promise<ArticleSummary> {
  return (await findArticle(await readSlug(props))) ?? notFound();
}
