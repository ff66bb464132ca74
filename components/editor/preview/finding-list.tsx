import { CircleAlert, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { Finding } from "./use-preview";

/** Under the text and not above it, so that a finding never moves the line being typed. */
export function FindingList({
  findings,
  onGoTo,
}: {
  findings: Finding[];
  onGoTo(line: number): void;
}): ReactNode {
  if (findings.length === 0) {
    return null;
  }

  return (
    <ul
      aria-label="Problems"
      className="max-h-28 shrink-0 overflow-y-auto border-t bg-surface py-1 text-sm"
    >
      {findings.map(({ line, message, severity }, index) => (
        <li key={index}>
          <button
            type="button"
            onClick={() => onGoTo(line)}
            className="flex w-full gap-2 px-4 py-1.5 text-left hover:bg-hover [&>svg]:mt-0.5 [&>svg]:size-4 [&>svg]:shrink-0"
          >
            {severity === "error" ? (
              <CircleAlert aria-hidden className="text-danger" />
            ) : (
              <TriangleAlert aria-hidden className="text-warning" />
            )}
            <span className="min-w-0 wrap-anywhere">
              <b className="font-medium text-ink">
                {severity === "error" ? "Error" : "Warning"}, line {line}:
              </b>{" "}
              {message}
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}
