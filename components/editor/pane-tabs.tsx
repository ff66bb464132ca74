import { Tabs } from "@base-ui/react/tabs";
import type { ReactNode } from "react";

const PANES = ["Write", "Preview"] as const;

export type Pane = (typeof PANES)[number];

/** For screens too narrow to show both panes. */
export function PaneTabs({
  pane,
  onPane,
}: {
  pane: Pane;
  onPane(pane: Pane): void;
}): ReactNode {
  return (
    <Tabs.Root value={pane} onValueChange={onPane} className="lg:hidden">
      <Tabs.List aria-label="View" activateOnFocus className="flex border-b">
        {PANES.map((name) => (
          <Tabs.Tab
            key={name}
            value={name}
            className="-mb-px h-11 flex-1 border-b-2 border-transparent text-sm font-medium text-muted -outline-offset-2 aria-selected:border-accent aria-selected:text-ink"
          >
            {name}
          </Tabs.Tab>
        ))}
      </Tabs.List>
    </Tabs.Root>
  );
}
