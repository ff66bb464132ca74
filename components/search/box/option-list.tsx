import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Marked } from "../marked";
import { forgetSearch } from "../recent-searches";
import type { Option, OptionGroup } from "./option-groups";
import type { Combobox } from "./use-combobox";

export function OptionList({
  groups,
  combobox: { listId, active, idOf },
  onChoose,
}: {
  groups: OptionGroup[];
  combobox: Combobox;
  onChoose(option: Option): void;
}): ReactNode {
  return (
    <div
      id={listId}
      role="listbox"
      aria-label="Suggestions"
      className="min-h-0 overflow-y-auto overscroll-contain p-1.5"
    >
      {groups.map(({ label, icon: Icon, options, isLabelHidden }) => (
        <div key={label} role="group" aria-label={label}>
          {!isLabelHidden && (
            <p
              aria-hidden
              className="px-2.5 pt-2 pb-1 text-xs font-medium text-muted"
            >
              {label}
            </p>
          )}

          {options.map((option) => (
            <a
              key={option.key}
              id={idOf(option)}
              href={option.url}
              role="option"
              tabIndex={-1}
              aria-selected={option === active}
              aria-description={
                option.isRecent ? "Delete removes it" : undefined
              }
              onClick={(event) => event.defaultPrevented || onChoose(option)}
              className="flex min-h-11 items-center gap-3 rounded-lg px-2.5 -outline-offset-2 outline-accent hover:bg-hover aria-selected:bg-hover aria-selected:outline-2 md:min-h-9"
            >
              <Icon aria-hidden className="size-4 shrink-0 text-muted" />
              <OptionText option={option} />
            </a>
          ))}
        </div>
      ))}
    </div>
  );
}

function OptionText({ option }: { option: Option }): ReactNode {
  const { label, labelHtml, trailHtml, note, isRecent } = option;

  return (
    <>
      <span className="grid min-w-0 flex-1 py-1.5">
        <span className="truncate text-sm text-ink">
          {labelHtml ? <Marked html={labelHtml} /> : label}
        </span>
        {trailHtml && (
          <Marked html={trailHtml} className="truncate text-xs text-muted" />
        )}
      </span>

      {note && <Badge tone="success">{note}</Badge>}

      {/* For the pointer: an option cannot hold a button, so keys use Delete. */}
      {isRecent && (
        <span
          aria-hidden
          title="Remove"
          className="-mr-2.5 grid w-11 place-items-center self-stretch text-muted hover:text-ink"
          onClick={(event) => {
            event.preventDefault();
            forgetSearch(label);
          }}
        >
          <X className="size-4" />
        </span>
      )}
    </>
  );
}
