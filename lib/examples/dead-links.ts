import type { ArticleFile, FileNote } from "./article-files";

/** The wiki links that lead to none of these articles, or to no anchor in one. */
export function findDeadLinks(articles: ArticleFile[]): FileNote[] {
  const anchors = new Map(
    articles.map((article) => [article.slug, listAnchors(article)]),
  );

  return articles.flatMap(({ file, rendered }) =>
    rendered.links.flatMap(({ slug, anchor, line }) => {
      const known = anchors.get(slug);

      if (!known) {
        return { file, line, message: `There is no article at /wiki/${slug}.` };
      }

      return anchor === null || known.has(anchor)
        ? []
        : { file, line, message: `/wiki/${slug} has no anchor #${anchor}.` };
    }),
  );
}

/** The outline has the headings; other elements' ids are only in the HTML. */
function listAnchors({ rendered }: ArticleFile): Set<string> {
  const inHtml = rendered.html.matchAll(/<[a-z][^<>]*? id="([^"]*)"/g);

  return new Set([
    ...rendered.outline.map(({ id }) => id),
    ...Array.from(inHtml, ([, id = ""]) => id),
  ]);
}
