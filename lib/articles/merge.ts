import { diff3Merge } from "node-diff3";

export interface MergeInput {
  base: string;
  /** The text being saved. */
  yours: string;
  /** The text that was published meanwhile. */
  current: string;
}

/** Merges line by line; null if both sides changed the same lines. */
export function mergeSources({
  base,
  yours,
  current,
}: MergeInput): string | null {
  const regions = diff3Merge(
    yours.split("\n"),
    base.split("\n"),
    current.split("\n"),
    { excludeFalseConflicts: true },
  );

  if (regions.some((region) => region.conflict)) {
    return null;
  }

  return regions.flatMap((region) => region.ok ?? []).join("\n");
}
