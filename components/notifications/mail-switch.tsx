"use client";

import { useState, type ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { Notice } from "@/components/ui/notice";
import { useAction } from "@/components/ui/use-action";
import { useHydrated } from "@/components/ui/use-hydrated";

export function MailSwitch({
  email,
  isOn,
}: {
  email: string;
  isOn: boolean;
}): ReactNode {
  const [isChecked, setChecked] = useState(isOn);
  const isReady = useHydrated();
  const { run, error } = useAction((mailNotifications: boolean) =>
    callApi("PATCH", "/account", { mailNotifications }),
  );

  async function change(wanted: boolean): Promise<void> {
    setChecked(wanted);

    if (!(await run(wanted))) {
      setChecked(!wanted);
    }
  }

  return (
    <>
      <label className="flex min-h-11 items-center gap-3 wrap-anywhere">
        <input
          type="checkbox"
          role="switch"
          checked={isChecked}
          disabled={!isReady}
          onChange={(event) => change(event.target.checked)}
          className="size-5 shrink-0"
        />
        Mail what reaches my inbox to {email}
      </label>

      {error && <Notice tone="error">{error}</Notice>}
    </>
  );
}
