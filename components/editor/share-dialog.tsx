import { useState, type ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { Button } from "@/components/ui/button";
import { CopyField } from "@/components/ui/copy-field";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { useAction } from "@/components/ui/use-action";
import type { Draft } from "./draft/draft";
import type { StoredDraft } from "./draft/server-link";
import { PersonBadge } from "./person-badge";

export function ShareDialog({
  draft,
  stored,
  isOwner,
  onClose,
}: {
  draft: Draft;
  stored: StoredDraft | null;
  isOwner: boolean;
  onClose(): void;
}): ReactNode {
  const [url, setUrl] = useState<string | null>(null);
  const { run, isBusy, error } = useAction(async (isWanted: boolean) => {
    setUrl(await setSharing(draft, isWanted));
  });

  return (
    <Dialog title="Write together" onClose={onClose}>
      <div className="grid grid-cols-1 gap-4">
        <p>
          {stored?.isShared
            ? "Anyone who is signed in and has the link can write in this draft, and save it with their own rights."
            : "Only you can see this draft. With an invitation link, others can write in it with you, and are credited when it is saved."}
        </p>

        {url && <CopyField label="Invitation link" value={url} />}

        {stored?.isShared && (
          <ul aria-label="People with access" className="grid gap-2">
            {stored.members.map((person) => (
              <li key={person.id} className="flex items-center gap-2 text-ink">
                <PersonBadge person={person} />
                {person.name}
                {person.id === stored.owner.id && (
                  <span className="text-muted">started it</span>
                )}
              </li>
            ))}
          </ul>
        )}

        {error && <Notice tone="error">{error}</Notice>}
      </div>

      {isOwner && (
        <DialogActions>
          <Button
            variant="primary"
            aria-disabled={isBusy}
            onClick={() => (url ? onClose() : run(true))}
          >
            {url ? "Done" : "Get invitation link"}
          </Button>

          {stored?.isShared && (
            <Button variant="danger" onClick={() => run(false)}>
              Stop sharing
            </Button>
          )}
        </DialogActions>
      )}
    </Dialog>
  );
}

async function setSharing(
  draft: Draft,
  isWanted: boolean,
): Promise<string | null> {
  // A draft that nobody has typed in is not on the server yet.
  draft.touch();
  await draft.sync();

  const { failure } = draft.getState();

  if (failure && isWanted) {
    throw new Error(failure.message);
  }

  const answer = await callApi<{ url: string } | undefined>(
    isWanted ? "PUT" : "DELETE",
    `/drafts/${draft.server.id}/invitation`,
  );

  await draft.sync();

  return answer?.url ?? null;
}
