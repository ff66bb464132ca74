"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { SelectField } from "@/components/ui/field";
import type { FormValues } from "@/components/ui/form";
import { SavingForm } from "@/components/ui/saving-form";
import type { ManagedUser } from "@/lib/moderation/find-users";
import { RoleOptions } from "./role-options";

export function RoleForm({ user }: { user: ManagedUser }): ReactNode {
  const router = useRouter();

  async function save(values: FormValues): Promise<void> {
    await callApi("PUT", `/users/${user.id}/role`, values);
    router.refresh();
  }

  return (
    <SavingForm
      submitLabel="Change role"
      confirmation="The role is saved."
      onSubmit={save}
    >
      <SelectField label="Role" name="role" defaultValue={user.role}>
        <RoleOptions />
      </SelectField>
    </SavingForm>
  );
}
