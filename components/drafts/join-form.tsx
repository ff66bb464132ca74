"use client";

import type { ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { Form } from "@/components/ui/form";
import { editorPath, type DraftSummary } from "@/lib/drafts/types";

export function JoinForm({
  id,
  token,
}: {
  id: string;
  token: string;
}): ReactNode {
  async function join(): Promise<void> {
    const path = `/drafts/${id}/members`;

    location.replace(
      editorPath(await callApi<DraftSummary>("POST", path, { token })),
    );
  }

  return <Form submitLabel="Join the draft" isFullWidth onSubmit={join} />;
}
