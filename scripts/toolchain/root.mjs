import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = path.resolve(fileURLToPath(import.meta.url), "../../..");

export function fromRoot(...parts) {
  return path.join(ROOT, ...parts);
}
