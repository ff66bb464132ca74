import { toPage, type Page, type PageRequest } from "@/lib/platform/paging";
import { db } from "@/lib/platform/runtime";
import { VISIBLE_SQL } from "./visibility";

export interface TagCount {
  tag: string;
  articles: number;
}

/** In order of name. */
export async function listTags({
  limit,
  cursor = "",
}: PageRequest): Promise<Page<TagCount>> {
  const rows = await db().$queryRaw<TagCount[]>`
    SELECT tag, count(*)::int AS articles
    FROM (SELECT unnest(a.tags) AS tag FROM articles a WHERE ${VISIBLE_SQL}) uses
    WHERE tag > ${cursor}
    GROUP BY tag ORDER BY tag LIMIT ${limit + 1}`;

  return toPage(rows, limit, (row) => row.tag);
}
