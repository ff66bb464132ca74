import fs from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { importPath, type ImportOptions } from "./import-path";
import type { ImportReport } from "./report";

/** Imports a page or an archive that arrives as a stream. `name` holds no slash. */
export async function importUpload(
  name: string,
  chunks: AsyncIterable<Uint8Array>,
  options: ImportOptions,
): Promise<ImportReport> {
  // An archive is read from its end, so it has to rest on disk first.
  const folder = await fs.mkdtemp(path.join(tmpdir(), "greenbar-import-"));
  const file = path.join(folder, name);

  try {
    await fs.writeFile(file, chunks);

    return await importPath(file, { ...options, isCopy: true });
  } finally {
    await fs.rm(folder, { recursive: true, force: true });
  }
}
