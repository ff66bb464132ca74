import type { ReactElement } from "react";

import type { Example } from "@/sandbox/example";
import type { SourceLocation } from "@/sandbox/results";

import { ExampleButton } from "../example-button";
import { LiveDemo } from "../live-demo";
import { RunReport } from "../report/run-report";
import { describeRun } from "../run-record";
import type { Run } from "../use-run";

interface OutputPaneProps {
  example: Example;
  run: Run;
  demo: Example | null;
  onStartDemo(): void;
  onReveal(location: SourceLocation): void;
}

export function OutputPane({
  example,
  run: { record, stop },
  demo,
  onStartDemo,
  onReveal,
}: OutputPaneProps): ReactElement {
  const { text, icon } = describeRun(record, example);

  return (
    <section
      className="playground-output"
      aria-label="Output"
      data-preview={example.preview ?? undefined}
    >
      <div className="example-footer">
        <div className="example-status" role="status" data-icon={icon}>
          {text}
        </div>

        {record?.outcome === "running" && (
          <ExampleButton icon="stop" label="Stop" onClick={stop} />
        )}
      </div>

      {example.preview && (
        <div className="example-stage">
          <LiveDemo example={demo} onStart={onStartDemo} />
        </div>
      )}

      {record ? (
        <RunReport record={record} onReveal={onReveal} />
      ) : (
        <p className="playground-empty">
          Press Run
          <span className="playground-shortcut">
            , or <kbd>Ctrl</kbd>/<kbd>⌘</kbd> <kbd>Enter</kbd>,
          </span>{" "}
          to see the results here.
        </p>
      )}
    </section>
  );
}
