"use client";

import { KeyRound } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Field } from "@/components/ui/field";
import { Form, type FormValues } from "@/components/ui/form";
import { FormDialog } from "@/components/ui/form-dialog";
import { Notice } from "@/components/ui/notice";
import { Time } from "@/components/ui/time";
import type { TokenSummary } from "@/lib/accounts/tokens";

export function TokenList({ tokens }: { tokens: TokenSummary[] }): ReactNode {
  const router = useRouter();
  const [newToken, setNewToken] = useState<string | null>(null);
  const [doomed, setDoomed] = useState<TokenSummary | null>(null);

  async function create(
    values: FormValues,
    form: HTMLFormElement,
  ): Promise<void> {
    const { token } = await callApi<{ token: string }>(
      "POST",
      "/tokens",
      values,
    );

    setNewToken(token);
    form.reset();
    router.refresh();
  }

  async function revoke(token: TokenSummary): Promise<void> {
    await callApi("DELETE", `/tokens/${token.id}`);
    setNewToken(null);
    router.refresh();
  }

  return (
    <div className="grid gap-5">
      {tokens.length === 0 ? (
        <EmptyState icon={KeyRound} title="No tokens yet" />
      ) : (
        <ul className="divide-y border-y">
          {tokens.map((token) => (
            <li key={token.id} className="flex items-center gap-4 py-3">
              <div className="min-w-0 flex-1">
                <p className="font-medium text-ink">{token.name}</p>
                <p className="text-sm text-muted">
                  Created <Time value={token.createdAt} />
                </p>
              </div>
              <Button
                variant="danger"
                aria-label={`Revoke ${token.name}`}
                onClick={() => setDoomed(token)}
              >
                Revoke
              </Button>
            </li>
          ))}
        </ul>
      )}

      <div aria-live="polite" className="empty:hidden">
        {newToken && (
          <Notice tone="success">
            Copy the token now: it is not shown again.
            <code className="mt-1 block break-all select-all">{newToken}</code>
          </Notice>
        )}
      </div>

      <Form submitLabel="Create token" onSubmit={create}>
        <Field
          label="Token name"
          name="name"
          maxLength={80}
          required
          className="max-w-sm"
        />
      </Form>

      {doomed && (
        <FormDialog
          title={`Revoke “${doomed.name}”?`}
          submitLabel="Revoke token"
          isDestructive
          onSubmit={() => revoke(doomed)}
          onClose={() => setDoomed(null)}
        >
          <p>Programs that use it stop working at once.</p>
        </FormDialog>
      )}
    </div>
  );
}
