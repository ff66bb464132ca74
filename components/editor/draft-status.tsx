import { CloudCheck, CloudOff, CloudUpload } from "lucide-react";
import type { ReactNode } from "react";
import type { DraftState } from "./draft/draft-state";

/** Where the newest keystroke is. */
export function DraftStatus({ state }: { state: DraftState }): ReactNode {
  const { stored, hasUnsent, failure, isKept, isStorageBroken, isLive } = state;

  if (!stored && !hasUnsent) {
    return null;
  }

  const sharing = isLive ? " · live" : " · shared, with a delay";
  const [Icon, text] = !hasUnsent
    ? [CloudCheck, `Draft saved${stored?.isShared ? sharing : ""}`]
    : !failure || !(isKept || isStorageBroken)
      ? [CloudUpload, "Saving draft…"]
      : [CloudOff, isStorageBroken ? "Not saved" : "Kept in this browser"];

  return (
    <p className="flex shrink-0 items-center gap-1.5 text-xs text-muted">
      <Icon aria-hidden className="size-4" />
      {text}
    </p>
  );
}
