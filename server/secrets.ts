import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

/** The secret of this name in the data folder, generated on first use. */
export function readSecret(
  dataDir: string,
  name: "app" | "postgres" | "meilisearch",
): string {
  const file = path.join(dataDir, "secrets", name);

  if (!fs.existsSync(file)) {
    generateSecret(file);
  }

  return fs.readFileSync(file, "utf8").trim();
}

// Linking a finished draft means that nobody reads half a secret, and that of
// two processes that start together only one has its way.
function generateSecret(file: string): void {
  const draft = `${file}.${randomBytes(6).toString("hex")}`;

  fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
  fs.writeFileSync(draft, `${randomBytes(32).toString("hex")}\n`, {
    mode: 0o600,
    flush: true,
  });

  try {
    fs.linkSync(draft, file);
  } catch (error) {
    if (!fs.existsSync(file)) {
      throw error;
    }
  } finally {
    fs.rmSync(draft);
  }
}
