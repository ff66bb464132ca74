import type { Example } from "@/sandbox/example";
import type { RunResult } from "@/sandbox/results";

export type Source = string | Record<string, string>;

/** One script, or files by path. */
export function toExample(
  source: Source,
  preview: Example["preview"] = null,
): Example {
  const files = typeof source === "string" ? { "example.js": source } : source;

  return {
    files: Object.entries(files).map(([path, code]) => ({ path, code })),
    fails: false,
    preview,
  };
}

/** "state: full title", with the message of a failure after it. */
export function listResults({ tests, error }: RunResult) {
  const lines = tests.map(
    (test) =>
      `${test.state}: ${[...test.suites, test.name].join(" > ")}${test.error ? ` (${test.error.message})` : ""}`,
  );

  return error ? [...lines, `error: ${error.message}`] : lines;
}

/** For an example that makes its own assertions: all of its tests ran and passed. */
export function expectPassing(result: RunResult, count: number) {
  expect(
    listResults(result).filter((line) => !line.startsWith("passed")),
  ).toEqual([]);
  expect(result.tests).toHaveLength(count);
  expect(result.outcome).toBe("passed");
}
