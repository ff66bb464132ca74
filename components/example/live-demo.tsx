import { type ReactElement, useEffect, useRef, useState } from "react";

import type { Example } from "@/sandbox/example";
import { startDemo } from "@/sandbox/host/start-demo";
import type { ConsoleLine, RunError } from "@/sandbox/results";

import { ExampleButton } from "./example-button";
import { ConsoleOutput } from "./report/console-output";
import { Failure } from "./report/failure";
import { useTheme } from "./use-theme";

interface LiveDemoProps {
  /** Each new object starts afresh; null waits for a click. */
  example: Example | null;
  onStart(): void;
}

export function LiveDemo({ example, onStart }: LiveDemoProps): ReactElement {
  const screenRef = useRef<HTMLDivElement>(null);
  const [lines, setLines] = useState<ConsoleLine[]>([]);
  const [error, setError] = useState<RunError | null>(null);
  const [hasStarted, setHasStarted] = useState(false);
  const theme = useTheme();

  useEffect(() => {
    if (!example || !screenRef.current) {
      return;
    }

    const demo = startDemo(example, screenRef.current, {
      theme,
      onStart: () => setHasStarted(true),
      onConsole: (line) => setLines((earlier) => [...earlier, line]),
      onError: setError,
    });

    return () => {
      demo.stop();
      setHasStarted(false);
      setLines([]);
      setError(null);
    };
  }, [example, theme]);

  return (
    <>
      <div className="example-stage-bar">
        <span>Live demo</span>
        <ExampleButton
          icon={example ? "reset" : "run"}
          label={example ? "Restart demo" : "Start demo"}
          onClick={onStart}
        />
      </div>

      <div
        className="example-screen"
        aria-busy={example !== null && !hasStarted && !error}
        ref={screenRef}
      />

      {example && (error || lines.length > 0) && (
        <div className="example-stage-output">
          {error && (
            <div role="alert" className="example-error">
              <Failure error={error} files={example.files} />
            </div>
          )}
          <ConsoleOutput label="Demo console" lines={lines} />
        </div>
      )}
    </>
  );
}
