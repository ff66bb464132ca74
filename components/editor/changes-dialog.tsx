import { useEffect, useState, type ReactNode } from "react";
import { SourceDiff } from "@/components/diff/source-diff";
import { Dialog } from "@/components/ui/dialog";
import type { DraftContent } from "./draft/draft-state";
import type { EditorSetup } from "./editor-setup";
import { loadBase } from "./load-base";

export function ChangesDialog({
  setup,
  articleId,
  content: { source, baseRevision },
  onClose,
}: {
  setup: EditorSetup;
  articleId: string | undefined;
  content: DraftContent;
  onClose(): void;
}): ReactNode {
  const [base, setBase] = useState<string | null>(null);

  useEffect(() => {
    void loadBase(setup, articleId, baseRevision).then(setBase);
  }, [setup, articleId, baseRevision]);

  return (
    <Dialog title="Your changes" isWide onClose={onClose}>
      {base === null ? (
        <p className="text-sm text-muted">Loading…</p>
      ) : (
        <SourceDiff before={base} after={source} />
      )}
    </Dialog>
  );
}
