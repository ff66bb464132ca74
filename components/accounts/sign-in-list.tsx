"use client";

import type { ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { AskButton } from "@/components/ui/ask-button";
import { Badge } from "@/components/ui/badge";
import { Time } from "@/components/ui/time";
import type { SignInSummary } from "@/lib/accounts/sign-ins";
import { describeBrowser } from "./describe-browser";

export function SignInList({
  signIns,
}: {
  signIns: SignInSummary[];
}): ReactNode {
  return (
    <div className="grid gap-4">
      <ul aria-label="Sign-ins" className="divide-y border-y">
        {signIns.map(({ id, isCurrent, userAgent, ipAddress, createdAt }) => (
          <li key={id} className="flex items-center gap-3 py-3">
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
              <AskButton
                label="End"
                subject={`the sign-in of ${describeBrowser(userAgent)}`}
                title="End this sign-in?"
                submitLabel="End sign-in"
                onSubmit={() => callApi("DELETE", `/account/sessions/${id}`)}
              >
                <p>That browser will have to sign in again.</p>
              </AskButton>
            )}
          </li>
        ))}
      </ul>

      {signIns.length > 2 && (
        <div>
          <AskButton
            label="End all others"
            title="End your other sign-ins?"
            submitLabel="End sign-ins"
            onSubmit={() => callApi("DELETE", "/account/sessions")}
          >
            <p>Every browser but this one will have to sign in again.</p>
          </AskButton>
        </div>
      )}
    </div>
  );
}
