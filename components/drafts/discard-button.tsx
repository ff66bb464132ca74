"use client";

import type { ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { AskButton } from "@/components/ui/ask-button";
import { wordDiscarding } from "./discard-question";

export function DiscardButton({
  id,
  title,
  isOwner,
}: {
  id: string;
  title: string;
  isOwner: boolean;
}): ReactNode {
  return (
    <AskButton
      {...wordDiscarding(isOwner)}
      label={isOwner ? "Discard" : "Leave"}
      subject={title}
      variant="quiet"
      onSubmit={() => callApi("DELETE", `/drafts/${id}`)}
    />
  );
}
