import { readMessage } from "@/sandbox/host/read-message";

const TEST = { suites: ["a"], name: "b", state: "failed", durationMs: 1 };

test("a message keeps only the fields of its kind", () => {
  const error = {
    message: "no",
    location: { file: "a.js", line: 1, column: 2 },
  };
  const sent = { ...TEST, html: "<b>", error: { ...error, stack: "at" } };

  expect(readMessage({ type: "test", test: sent, more: 1 })).toStrictEqual({
    type: "test",
    test: { ...TEST, error },
  });
});

test.each([
  null,
  "done",
  { type: "unknown" },
  { type: "done" },
  { type: "done", libraries: { chai: {} } },
  { type: "fetch", name: "../../api/v1/me.js" },
  { type: "fetch", name: "a.js?leak" },
  { type: "console", line: { level: "constructor", text: "" } },
  { type: "test", test: { ...TEST, name: { $$typeof: "element" } } },
  { type: "test", test: { ...TEST, suites: new Array(2) } },
  { type: "test", test: { ...TEST, state: "great" } },
  { type: "test", test: { ...TEST, durationMs: NaN } },
  { type: "test", test: { ...TEST, error: { message: "", actual: "1" } } },
])("%j is dropped", (data) => {
  expect(readMessage(data)).toBeNull();
});

test("long text is cut, and never in the middle of a character", () => {
  const { line } = readMessage({
    type: "console",
    line: { level: "log", text: "😀".repeat(6000) },
  });

  expect(line.text).toHaveLength(10_000);
  expect(line.text.endsWith("😀\uFFFD…")).toBe(true);
});
