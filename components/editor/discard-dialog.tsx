import type { ReactNode } from "react";
import { FormDialog } from "@/components/ui/form-dialog";

export function DiscardDialog({
  isOwner,
  onDiscard,
  onClose,
}: {
  isOwner: boolean;
  onDiscard(): Promise<void>;
  onClose(): void;
}): ReactNode {
  return (
    <FormDialog
      title={isOwner ? "Discard this draft?" : "Leave this draft?"}
      submitLabel={isOwner ? "Discard draft" : "Leave draft"}
      isDestructive
      onSubmit={onDiscard}
      onClose={onClose}
    >
      <p className="text-sm leading-6">
        {isOwner
          ? "Its unsaved changes are deleted for good. The article stays as it is."
          : "The others keep the draft and what you wrote in it. To come back you need the invitation link."}
      </p>
    </FormDialog>
  );
}
