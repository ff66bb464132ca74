"use client";

import { Pencil } from "lucide-react";
import type { ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { AskButton } from "@/components/ui/ask-button";
import { ButtonLink } from "@/components/ui/button";

export function AuthorActions({
  id,
  editPath,
}: {
  id: string;
  editPath: string;
}): ReactNode {
  return (
    <div className="grid grid-cols-2 gap-2">
      <ButtonLink href={`${editPath}?review=${id}`}>
        <Pencil aria-hidden /> Revise
      </ButtonLink>

      <AskButton
        label="Withdraw"
        title="Withdraw this proposal?"
        submitLabel="Withdraw proposal"
        isDestructive
        onSubmit={() => callApi("POST", `/reviews/${id}/withdraw`)}
      >
        <p>It leaves the queue for good. You can still read its text here.</p>
      </AskButton>
    </div>
  );
}
