import { stripVTControlCharacters, types } from "node:util";
import { log } from "@/lib/platform/runtime";

const LEVELS = {
  log: "info",
  info: "info",
  warn: "warn",
  error: "error",
} as const;

/**
 * Next and Hocuspocus report to the console, which would break up the log's
 * JSON lines. Returns how to give the console back.
 */
export function sendConsoleToLog(): () => void {
  const original = { ...console };
  const logger = log();

  for (const [method, level] of Object.entries(LEVELS)) {
    console[method as keyof typeof LEVELS] = (...parts: unknown[]): void => {
      const err = parts.find(types.isNativeError);
      const words = parts.filter((part) => typeof part !== "object").join(" ");

      logger[level]({ err }, stripVTControlCharacters(words).trim());
    };
  }

  return () => void Object.assign(console, original);
}
