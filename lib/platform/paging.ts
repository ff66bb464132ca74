export interface PageRequest {
  limit: number;
  cursor?: string;
}

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

/** Cuts a page from rows that were fetched with `take: limit + 1`. */
export function toPage<Item>(
  rows: Item[],
  limit: number,
  cursorOf: (item: Item) => string,
): Page<Item> {
  const items = rows.slice(0, limit);
  const last = items.at(-1);

  return {
    items,
    nextCursor: last && rows.length > limit ? cursorOf(last) : null,
  };
}

/** Query arguments for a newest-first page. Ids are UUIDv7, so they sort by time. */
export function newestFirst({ limit, cursor }: PageRequest): {
  where: { id?: { lt: string } };
  orderBy: { id: "desc" };
  take: number;
} {
  return {
    where: cursor ? { id: { lt: cursor } } : {},
    orderBy: { id: "desc" },
    take: limit + 1,
  };
}
