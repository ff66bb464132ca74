import type { ReactElement } from "react";

import type { SourceLocation } from "@/sandbox/results";

interface SourceExcerptProps {
  code: string;
  location: SourceLocation;
  onReveal?(location: SourceLocation): void;
}

/** The line that failed, between its neighbours. */
export function SourceExcerpt({
  code,
  location,
  onReveal,
}: SourceExcerptProps): ReactElement {
  const { file, line, column } = location;
  const first = Math.max(1, line - 1);
  const lines = code.split("\n").slice(first - 1, line + 1);

  const indent = Math.min(
    ...lines.map((text) => text.search(/\S/)).filter((start) => start >= 0),
  );

  return (
    <div className="example-listing">
      <div className="example-listing-title">
        <span>{`${file}:${line}:${column}`}</span>

        {onReveal && (
          <button type="button" onClick={() => onReveal(location)}>
            Go to line {line}
          </button>
        )}
      </div>

      {lines.map((text, index) => (
        <div
          key={index}
          className="example-row"
          data-kind={first + index === line ? "failed" : "same"}
        >
          <span>{first + index}</span>
          <span>{text.slice(indent)}</span>
        </div>
      ))}
    </div>
  );
}
