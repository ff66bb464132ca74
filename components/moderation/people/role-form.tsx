"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { SelectField } from "@/components/ui/field";
import { Form, type FormValues } from "@/components/ui/form";
import type { ManagedUser } from "@/lib/moderation/find-users";
import { RoleOptions } from "./role-options";

export function RoleForm({ user }: { user: ManagedUser }): ReactNode {
  const router = useRouter();
  const [outcome, setOutcome] = useState("");

  async function save(values: FormValues): Promise<void> {
    setOutcome("");
    await callApi("PUT", `/users/${user.id}/role`, values);
    setOutcome(`The role is now ${values.role}.`);
    router.refresh();
  }

  return (
    <Form
      submitLabel="Change role"
      onSubmit={save}
      otherActions={
        <p role="status" className="self-center text-sm">
          {outcome}
        </p>
      }
    >
      <SelectField
        label="Role"
        name="role"
        defaultValue={user.role}
        className="max-w-xs"
      >
        <RoleOptions />
      </SelectField>
    </Form>
  );
}
