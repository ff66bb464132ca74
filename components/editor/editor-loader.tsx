import { useEffect, useState, type ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { messageOf } from "@/lib/platform/errors";
import { openDraft, type OpenedDraft } from "./draft/open-draft";
import type { EditorSetup } from "./editor-setup";
import { Opening } from "./opening";
import { Workspace } from "./workspace";

export function EditorLoader(props: { setup: EditorSetup }): ReactNode {
  // The first one stands: a page rendered again must not replace the open draft.
  const [setup] = useState(props.setup);
  const [opened, setOpened] = useState<OpenedDraft | null>(null);
  const [error, setError] = useState<string | null>(null);

  useEffect(() => {
    openDraft(setup).then(
      (result) => setOpened((first) => first ?? result),
      (failure: unknown) => setError(messageOf(failure)),
    );
  }, [setup]);

  if (opened) {
    return <Workspace setup={setup} {...opened} />;
  }

  return error ? (
    <Notice tone="error" className="m-4">
      {error}
    </Notice>
  ) : (
    <Opening />
  );
}
