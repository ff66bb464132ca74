import { viewPath } from "@/lib/articles/paths";
import { download } from "../support/client";
import { percentile, timeEach } from "../support/timing";
import type { Figures, Subject } from "./subject";

const PAGES = [
  ...["/articles", "/changes", "/tags", "/wanted", "/orphans", "/review"],
  ...["/admin", "/admin/people", "/admin/audit", "/api/v1/articles"],
];

/** The pages that are rendered for each request, as an admin gets them. */
export async function measureLists({
  wiki,
  api,
  slug,
}: Subject): Promise<Figures> {
  const headers = { authorization: api.authorization };
  const figures: Figures = {};

  for (const [name, path] of [
    ["/history/SLUG", viewPath(slug, "history")],
    ...PAGES.map((page) => [page, page]),
  ]) {
    const times = await timeEach(30, () =>
      download(wiki.url + path, "gzip", { headers }),
    );

    figures[`${name}, p50 ms`] = percentile(times, 0.5);
  }

  return figures;
}
