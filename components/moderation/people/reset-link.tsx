"use client";

import { useState, type ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useAction } from "@/components/ui/use-action";

export function ResetLink({ userId }: { userId: string }): ReactNode {
  const [url, setUrl] = useState<string | null>(null);
  const create = useAction(async () => {
    const path = `/users/${userId}/reset-link`;

    setUrl((await callApi<{ url: string }>("POST", path)).url);
  });

  return (
    <div className="grid grid-cols-1 justify-items-start gap-3">
      <Button aria-disabled={create.isBusy} onClick={() => create.run()}>
        Make a reset link
      </Button>

      {create.error && <Notice tone="error">{create.error}</Notice>}

      <div role="status">
        {url && (
          <Notice tone="success">
            Send it privately: whoever opens it can set the password.
            <code className="mt-1 block break-all select-all">{url}</code>
          </Notice>
        )}
      </div>
    </div>
  );
}
