import type { ReactElement } from "react";

import type { SourceLocation } from "@/sandbox/results";

import { countTests, describeLibraries, type RunRecord } from "../run-record";
import { ConsoleOutput } from "./console-output";
import { Failure } from "./failure";
import { formatDuration } from "./format-duration";
import { groupTests } from "./group-tests";
import { TestList } from "./test-list";

interface RunReportProps {
  record: RunRecord;
  onReveal(location: SourceLocation): void;
}

/** Everything here came from contributed code, and is only ever shown as text. */
export function RunReport({
  record,
  onReveal,
}: RunReportProps): ReactElement | null {
  const { tests, lines, error, durationMs, libraries = {} } = record;
  const { files } = record.example;

  if (tests.length === 0 && lines.length === 0 && !error) {
    return null;
  }

  const counts = countTests(tests);
  const versions = describeLibraries(libraries);

  return (
    <div className="example-report" aria-busy={record.outcome === "running"}>
      <div className="example-meter" aria-hidden>
        <span data-state="passed" style={{ flexGrow: counts.passed }} />
        <span data-state="skipped" style={{ flexGrow: counts.skipped }} />
        <span
          data-state="failed"
          style={{ flexGrow: counts.failed + (error ? 1 : 0) }}
        />
      </div>

      {(tests.length > 0 || error) && (
        <div
          className="example-results"
          role="group"
          aria-label="Results"
          tabIndex={0}
        >
          {error && (
            <div className="example-error">
              <Failure error={error} files={files} onReveal={onReveal} />
            </div>
          )}

          {tests.length > 0 && (
            <TestList
              nodes={groupTests(tests)}
              files={files}
              onReveal={onReveal}
            />
          )}
        </div>
      )}

      <ConsoleOutput label="Console" lines={lines} />

      {durationMs !== undefined && (
        <div className="example-versions">
          {formatDuration(durationMs)} in your browser
          {versions && ` with ${versions}`}
        </div>
      )}
    </div>
  );
}
