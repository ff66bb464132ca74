"use client";

import type { ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { SavingForm } from "@/components/ui/saving-form";
import { TextLink } from "@/components/ui/text-link";

export function UnsubscribeForm({ token }: { token: string }): ReactNode {
  return (
    <SavingForm
      submitLabel="Unsubscribe"
      isFullWidth
      confirmation={
        <>
          You will get no more notification mail.{" "}
          <TextLink href="/account">Your account page</TextLink> can switch it
          on again.
        </>
      }
      onSubmit={() =>
        callApi("POST", `/unsubscribe?${new URLSearchParams({ token })}`)
      }
    />
  );
}
