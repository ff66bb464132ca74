"use client";

import type { ReactNode } from "react";
import { SavingForm } from "@/components/accounts/saving-form";
import { callApi } from "@/components/api-client";

export function UnsubscribeForm({ token }: { token: string }): ReactNode {
  return (
    <SavingForm
      submitLabel="Unsubscribe"
      isFullWidth
      confirmation="You will get no more notification mail. Your account page can switch it on again."
      onSubmit={() =>
        callApi("POST", `/unsubscribe?${new URLSearchParams({ token })}`)
      }
    />
  );
}
