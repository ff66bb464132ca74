import type { Db } from "@/lib/platform/runtime";
import { findUploadIds } from "./upload-url";

/** Notes the uploads that a revision shows, which makes them as visible as it. */
export async function linkUploads(
  tx: Db,
  revisionId: string,
  source: string,
): Promise<void> {
  const ids = findUploadIds(source);

  if (ids.length > 0) {
    await tx.$executeRaw`
      INSERT INTO upload_uses ("uploadId", "revisionId")
      SELECT id, ${revisionId} FROM uploads WHERE id = ANY(${ids})
      ON CONFLICT DO NOTHING`;
  }
}
