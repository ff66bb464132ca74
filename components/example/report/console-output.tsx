import type { ReactElement } from "react";

import type { ConsoleLine } from "@/sandbox/results";

interface ConsoleOutputProps {
  label: string;
  lines: ConsoleLine[];
}

const ICONS: Partial<Record<ConsoleLine["level"], string>> = {
  warn: "warning",
  error: "failed",
};

export function ConsoleOutput({
  label,
  lines,
}: ConsoleOutputProps): ReactElement | null {
  if (lines.length === 0) {
    return null;
  }

  return (
    <details className="example-console" open>
      <summary data-icon="chevron">
        {label} <small>{lines.length}</small>
      </summary>

      <div role="group" aria-label={label} tabIndex={0}>
        {lines.map(({ level, text }, index) => (
          <div key={index} data-level={level} data-icon={ICONS[level]}>
            {ICONS[level] && <span className="sr-only">{level}: </span>}
            <span>{text}</span>
          </div>
        ))}
      </div>
    </details>
  );
}
