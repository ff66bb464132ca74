"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { Form } from "@/components/ui/form";

// By script, because the pages' CSP lets no form lead to another site.
async function start(wish: { next: string; connect?: true }): Promise<void> {
  const { url } = await callApi<{ url: string }>("POST", "/oidc/start", wish);

  location.assign(url);
}

export function OidcSignIn({
  name,
  returnPath,
}: {
  name: string;
  returnPath: string;
}): ReactNode {
  return (
    <div className="mb-6 grid gap-6">
      <Form
        submitLabel={`Continue with ${name}`}
        isFullWidth
        onSubmit={() => start({ next: returnPath })}
      />
      <p className="flex items-center gap-3 text-sm text-muted before:flex-1 before:border-t after:flex-1 after:border-t">
        or
      </p>
    </div>
  );
}

export function OidcConnection({
  isConnected,
}: {
  isConnected: boolean;
}): ReactNode {
  const router = useRouter();

  async function disconnect(): Promise<void> {
    await callApi("DELETE", "/account/oidc");
    router.refresh();
  }

  return isConnected ? (
    <Form submitLabel="Disconnect" isDestructive onSubmit={disconnect} />
  ) : (
    <Form
      submitLabel="Connect"
      onSubmit={() => start({ next: "/account", connect: true })}
    />
  );
}
