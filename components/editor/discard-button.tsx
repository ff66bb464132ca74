"use client";

import { useState, type ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { Button } from "@/components/ui/button";
import { DiscardDialog } from "./discard-dialog";

export function DiscardButton({
  id,
  title,
  isOwner,
}: {
  id: string;
  title: string;
  isOwner: boolean;
}): ReactNode {
  const [isAsking, setAsking] = useState(false);
  const verb = isOwner ? "Discard" : "Leave";

  async function discard(): Promise<void> {
    await callApi("DELETE", `/drafts/${id}`);
    location.reload();
  }

  return (
    <>
      <Button
        variant="quiet"
        aria-label={`${verb} ${title}`}
        onClick={() => setAsking(true)}
      >
        {verb}
      </Button>

      {isAsking && (
        <DiscardDialog
          isOwner={isOwner}
          onDiscard={discard}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}
