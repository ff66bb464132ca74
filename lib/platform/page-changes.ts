import type { Db } from "./runtime";

export const PAGE_CHANGES_CHANNEL = "greenbar_pages";

/**
 * Tells every process, once the transaction commits, that cached pages are out
 * of date: one article's by its slug, or with no slug all of them.
 */
export async function announcePageChange(tx: Db, slug?: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_notify(${PAGE_CHANGES_CHANNEL}, ${slug ?? ""})`;
}
