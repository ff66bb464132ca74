import { createHash } from "node:crypto";

export function sha256(data: string | Uint8Array): string {
  return createHash("sha256").update(data).digest("hex");
}

/** Compares hashes, so that the time taken tells nothing about the secret. */
export function isSameSecret(given: string, expected: string): boolean {
  return sha256(given) === sha256(expected);
}
