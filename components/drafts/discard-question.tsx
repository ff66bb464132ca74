import type { ComponentProps } from "react";
import type { FormDialog } from "@/components/ui/form-dialog";

/** What the editor and the list of drafts both ask. */
export function wordDiscarding(
  isOwner: boolean,
): Omit<ComponentProps<typeof FormDialog>, "onSubmit" | "onClose"> {
  return {
    title: isOwner ? "Discard this draft?" : "Leave this draft?",
    submitLabel: isOwner ? "Discard draft" : "Leave draft",
    isDestructive: true,
    children: (
      <p>
        {isOwner
          ? "Its unsaved changes are deleted for good. The article stays as it is."
          : "The others keep the draft and what you wrote in it. To come back you need the invitation link."}
      </p>
    ),
  };
}
