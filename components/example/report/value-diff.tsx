import { type ReactElement, useMemo } from "react";

import { compareValues, type DiffRow } from "./compare-values";

interface ValueDiffProps {
  actual: string;
  expected: string;
}

/** Mocha's signs: plus for what was expected, minus for what came instead. */
const SIGNS: Record<DiffRow["kind"], string> = {
  same: "",
  actual: "−",
  expected: "+",
  gap: "⋯",
};

export function ValueDiff({
  actual,
  expected,
}: ValueDiffProps): ReactElement | null {
  const rows = useMemo(
    () => compareValues(actual, expected),
    [actual, expected],
  );

  // Values that print alike, as in a failed `not.equal`, have nothing to show.
  if (actual === expected) {
    return null;
  }

  return (
    <div className="example-listing" role="group" aria-label="Difference">
      <div className="example-listing-title">
        <span data-kind="actual">{SIGNS.actual} actual</span>
        <span data-kind="expected">{SIGNS.expected} expected</span>
      </div>

      {rows.map(({ kind, parts }, row) => (
        <div key={row} className="example-row" data-kind={kind}>
          <span>{SIGNS[kind]}</span>
          <span>
            {parts.map(({ text, isChanged }, part) =>
              isChanged ? <mark key={part}>{text}</mark> : text,
            )}
          </span>
        </div>
      ))}
    </div>
  );
}
