import { sha256 } from "@/lib/platform/hash";
import type { Db } from "@/lib/platform/runtime";
import { toExportedText } from "../export-format";
import type { ImportRun } from "./types";

// How far back to look.
const REVISIONS = 50;

/**
 * The text of the article's revision that the file was exported from, if there
 * is one. It is stale as a base once a changed file has been imported.
 */
export async function findExportedSource(
  tx: Db,
  articleId: string,
  { manifest }: ImportRun,
  file: string,
): Promise<{ source: string; isStale: boolean } | null> {
  const hash = manifest.get(file);

  if (!hash) {
    return null;
  }

  const revisions = await tx.revision.findMany({
    where: { articleId },
    orderBy: { number: "desc" },
    take: REVISIONS,
    select: { source: true, origin: true },
  });
  let isStale = false;

  for (const { source, origin } of revisions) {
    if (sha256(await toExportedText(file, source, async () => true)) === hash) {
      return { source, isStale };
    }

    isStale ||= origin === "import";
  }

  return null;
}
