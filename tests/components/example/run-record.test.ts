import { describeRun, type RunRecord } from "@/components/example/run-record";
import type { TestResult } from "@/sandbox/results";

type State = TestResult["state"];

const cases: [RunRecord["outcome"], State[], boolean, string][] = [
  ["passed", ["passed", "passed"], false, "2 passing"],
  ["passed", ["passed", "skipped"], false, "1 passing, 1 pending"],
  ["failed", ["failed"], false, "1 failing"],
  ["failed", ["failed", "passed"], false, "1 passing, 1 failing"],
  ["failed", ["failed"], true, "1 failing, as intended"],
  ["passed", ["passed"], true, "1 passing, but meant to be red"],
  ["error", [], true, "Error"],
  ["timeout", ["passed"], false, "Timed out after 1 passing"],
  ["stopped", [], false, "Stopped"],
  ["running", ["passed"], false, "Running…"],
];

test.each(cases)(
  "a %s run of %j (meant to fail: %s) reads %j",
  (outcome, states, fails, text) => {
    const example = { files: [], fails, preview: null };
    const tests = states.map((state) => ({
      suites: [],
      name: "it",
      state,
      durationMs: 0,
    }));

    expect(
      describeRun({ example, outcome, tests, lines: [] }, example).text,
    ).toBe(text);
  },
);
