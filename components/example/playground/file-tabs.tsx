import {
  type KeyboardEvent,
  type ReactElement,
  useEffect,
  useRef,
} from "react";

import { findNextTab } from "../keys";

interface FileTabsProps {
  paths: string[];
  active: number;
  onSelect(path: string): void;
}

export function FileTabs({
  paths,
  active,
  onSelect,
}: FileTabsProps): ReactElement {
  const listRef = useRef<HTMLDivElement>(null);

  useEffect(() => {
    listRef.current?.children[active]?.scrollIntoView({
      block: "nearest",
      inline: "nearest",
    });
  }, [active]);

  function moveByKey(event: KeyboardEvent<HTMLElement>): void {
    const next = findNextTab(event, active, paths.length);
    if (next === null) {
      return;
    }

    event.preventDefault();
    onSelect(paths[next] ?? "");
    event.currentTarget.querySelectorAll("button")[next]?.focus();
  }

  return (
    <div
      ref={listRef}
      className="example-tabs"
      role="tablist"
      aria-label="Files"
      onKeyDown={moveByKey}
    >
      {paths.map((path, index) => (
        <button
          key={path}
          type="button"
          role="tab"
          className="example-tab"
          aria-selected={index === active}
          aria-controls={`gb-file-${index + 1}`}
          tabIndex={index === active ? 0 : -1}
          onClick={() => onSelect(path)}
        >
          {path}
        </button>
      ))}
    </div>
  );
}
