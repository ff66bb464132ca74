"use client";

import { Check } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { Button } from "@/components/ui/button";
import { TextAreaField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useAction } from "@/components/ui/use-action";
import { useHydrated } from "@/components/ui/use-hydrated";

export function DecisionForm({
  id,
  version,
  canApprove,
}: {
  id: string;
  /** The one on the screen, which is the only one that may be decided. */
  version: number;
  canApprove: boolean;
}): ReactNode {
  const router = useRouter();
  const [comment, setComment] = useState("");

  // A refusal mostly means that the page is out of date, so it refreshes too.
  const decide = useAction((verb: string) =>
    callApi("POST", `/reviews/${id}/${verb}`, { comment, version })
      .then(() => setComment(""))
      .finally(() => router.refresh()),
  );

  const isIdle = useHydrated() && !decide.isBusy;

  return (
    <div className="grid gap-2">
      <TextAreaField
        label="Comment"
        hint="For the author. Needed to ask for changes."
        maxLength={5000}
        value={comment}
        onChange={(event) => setComment(event.target.value)}
        className="mb-1"
      />

      {decide.error && <Notice tone="error">{decide.error}</Notice>}

      <Button
        variant="primary"
        disabled={!isIdle || !canApprove}
        onClick={() => decide.run("approve")}
      >
        <Check aria-hidden /> Approve
      </Button>
      <Button disabled={!isIdle} onClick={() => decide.run("request-changes")}>
        Ask for changes
      </Button>
      <Button
        variant="danger"
        disabled={!isIdle}
        onClick={() => decide.run("reject")}
      >
        Reject
      </Button>
    </div>
  );
}
