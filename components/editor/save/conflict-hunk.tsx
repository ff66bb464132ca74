import { diffWordsWithSpace } from "diff";
import { useMemo, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { TextAreaField } from "@/components/ui/field";

const MARK_LIMIT_MS = 100;

export interface Hunk {
  base: string;
  yours: string;
  current: string;
}

export function ConflictHunk({
  label,
  hunk,
  context,
  result,
  onResult,
}: {
  label: string;
  hunk: Hunk;
  /** The lines just above it. */
  context: string;
  /** Undefined until a choice is made. */
  result: string | undefined;
  onResult(text: string): void;
}): ReactNode {
  const { base, yours, current } = hunk;
  const both = current + (/[^\n]$/.test(current) && yours ? "\n" : "") + yours;
  const choices = {
    "Keep yours": yours,
    "Keep theirs": current,
    "Keep both": both,
  };

  // The last line's ending is not the author's to edit: without it lines would join.
  const ending = both.endsWith("\n") ? "\n" : "";
  const shown = ending ? result?.replace(/\n$/, "") : result;

  return (
    <fieldset className="grid min-w-0 grid-cols-1 gap-3 rounded-xl border p-4 pt-2">
      <legend className="px-1 text-sm font-semibold text-ink">{label}</legend>

      {context && (
        <p className="line-clamp-3 font-mono text-xs leading-5 whitespace-pre-wrap text-muted">
          {context}
        </p>
      )}

      <div className="grid grid-cols-1 gap-3 md:grid-cols-2">
        <Version name="Yours" base={base} text={yours} />
        <Version name="Theirs" base={base} text={current} />
      </div>

      <div className="flex flex-wrap gap-1 max-sm:*:px-1.5! sm:gap-2">
        {Object.entries(choices).map(([name, text]) => (
          <Button
            key={name}
            aria-pressed={result === text}
            onClick={() => onResult(text)}
            className="aria-pressed:border-accent aria-pressed:text-accent"
          >
            {name}
          </Button>
        ))}
      </div>

      <TextAreaField
        label="Result"
        placeholder={
          result === undefined ? "Choose above, or write it by hand." : ""
        }
        value={shown ?? ""}
        rows={Math.min(12, (result ?? "").split("\n").length + 1)}
        style={{ fontFamily: "var(--mono)" }}
        onChange={({ target: { value } }) => onResult(value && value + ending)}
      />
    </fieldset>
  );
}

/** One side's text, with the words that it changed marked. */
function Version({
  name,
  base,
  text,
}: {
  name: string;
  base: string;
  text: string;
}): ReactNode {
  const parts = useMemo(
    () => diffWordsWithSpace(base, text, { timeout: MARK_LIMIT_MS }),
    [base, text],
  );

  const marked = parts?.map(({ added, removed, value }, index) =>
    added ? (
      <mark key={index} className="rounded-xs bg-warning/25 text-ink">
        {value}
      </mark>
    ) : (
      !removed && value
    ),
  );

  return (
    <figure className="rounded-lg bg-surface p-3">
      <figcaption className="mb-1 text-xs font-medium text-muted">
        {name}
      </figcaption>
      <div className="font-mono text-[13px] leading-6 wrap-anywhere whitespace-pre-wrap text-ink">
        {text ? (marked ?? text) : <i className="text-muted">Removed</i>}
      </div>
    </figure>
  );
}
