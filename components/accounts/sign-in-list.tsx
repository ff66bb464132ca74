"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Time } from "@/components/ui/time";
import { useAction } from "@/components/ui/use-action";
import type { SignInSummary } from "@/lib/accounts/sign-ins";
import { describeBrowser } from "./describe-browser";

export function SignInList({
  signIns,
}: {
  signIns: SignInSummary[];
}): ReactNode {
  const router = useRouter();
  const { run: end, error } = useAction(async (path: string) => {
    await callApi("DELETE", path);
    router.refresh();
  });

  return (
    <div className="grid gap-4">
      <ul aria-label="Sign-ins" className="divide-y rounded-xl border">
        {signIns.map(({ id, isCurrent, userAgent, ipAddress, createdAt }) => (
          <li key={id} className="flex items-center gap-3 px-4 py-3">
            <div className="min-w-0 flex-1 wrap-anywhere">
              <p className="font-medium text-ink">
                {describeBrowser(userAgent)}
              </p>
              <p className="text-sm text-muted">
                Since <Time value={createdAt} withClock />
                {ipAddress && `, from ${ipAddress}`}
              </p>
            </div>

            {isCurrent ? (
              <Badge tone="success">This browser</Badge>
            ) : (
              <Button onClick={() => end(`/account/sessions/${id}`)}>
                End
              </Button>
            )}
          </li>
        ))}
      </ul>

      {error && <Notice tone="error">{error}</Notice>}

      {signIns.length > 2 && (
        <Button
          onClick={() => end("/account/sessions")}
          className="justify-self-start"
        >
          End all others
        </Button>
      )}
    </div>
  );
}
