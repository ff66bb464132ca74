"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { Field, SelectField } from "@/components/ui/field";
import { Form, type FormValues } from "@/components/ui/form";
import { Notice } from "@/components/ui/notice";
import type { SiteSettings } from "@/lib/settings/site-settings";

export function SettingsForm({
  settings,
}: {
  settings: SiteSettings;
}): ReactNode {
  const router = useRouter();
  const [isSaved, setSaved] = useState(false);

  async function save(values: FormValues): Promise<void> {
    await callApi("PATCH", "/settings", values);
    setSaved(true);
    router.refresh();
  }

  return (
    <div className="grid max-w-md gap-4" onChange={() => setSaved(false)}>
      <Form submitLabel="Save settings" onSubmit={save}>
        <Field
          label="Site name"
          name="siteName"
          defaultValue={settings.siteName}
          maxLength={60}
          required
        />

        <SelectField
          label="Sign-up"
          name="signUp"
          defaultValue={settings.signUp}
          hint="While it is closed, accounts are made with “greenbar user add”."
        >
          <option value="open">Open to anyone</option>
          <option value="closed">Closed</option>
        </SelectField>

        <SelectField
          label="Review edits by"
          name="review"
          defaultValue={settings.review}
          hint="With “Everyone”, nobody approves their own edit while someone else could. Proposals that already wait stay in the queue."
        >
          <option value="contributors">Contributors</option>
          <option value="everyone">Everyone</option>
          <option value="nobody">Nobody</option>
        </SelectField>
      </Form>

      <div role="status">
        {isSaved && <Notice tone="success">The settings are saved.</Notice>}
      </div>
    </div>
  );
}
