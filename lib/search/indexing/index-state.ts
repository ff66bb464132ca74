import { z } from "zod";
import { db } from "@/lib/platform/runtime";

export const INDEX_STATE_KEY = "search.index";

const stateSchema = z.object({
  /** Random, so that wikis can share a Meilisearch. */
  uid: z.string(),
  layout: z.number(),
  /**
   * Each write leaves a new stamp in the index. One that has none of these has
   * another history than the database: one of the two was restored.
   */
  stamps: z.array(z.string()),
  /** False from the start of a rebuild or an outage until it has caught up. */
  isReady: z.boolean(),
});

/** What the database knows of its index in Meilisearch. */
export type IndexState = z.infer<typeof stateSchema>;

export function parseIndexState(value: unknown): IndexState | null {
  return stateSchema.safeParse(value).data ?? null;
}

export async function loadIndexState(): Promise<IndexState | null> {
  const row = await db().setting.findUnique({
    where: { key: INDEX_STATE_KEY },
  });

  return parseIndexState(row?.value);
}

/** The caller holds the index lock. */
export async function saveIndexState(value: IndexState): Promise<IndexState> {
  await db().setting.upsert({
    where: { key: INDEX_STATE_KEY },
    create: { key: INDEX_STATE_KEY, value },
    update: { value },
  });

  return value;
}
