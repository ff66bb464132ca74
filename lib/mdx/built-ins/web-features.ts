import { createRequire } from "node:module";

import type { features } from "web-features";

type Features = typeof features;

export type Feature = Extract<Features[string], { kind: "feature" }>;

let loaded: Features | undefined;

/** The features under an id: one, or several where it has been split. */
export function findFeatures(id: string): Feature[] {
  // The data is 5 MB, and few pages need it.
  const all: Features = (loaded ??= createRequire(import.meta.url)(
    "web-features/data.json",
  ).features);
  const entry = Object.hasOwn(all, id) ? all[id] : undefined;

  switch (entry?.kind) {
    case "feature":
      return [entry];
    case "moved":
      return findFeatures(entry.redirect_target);
    case "split":
      return entry.redirect_targets.flatMap(findFeatures);
    default:
      return [];
  }
}
