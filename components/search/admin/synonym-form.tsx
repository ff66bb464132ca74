"use client";

import type { ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { TextAreaField } from "@/components/ui/field";
import type { FormValues } from "@/components/ui/form";
import { SavingForm } from "@/components/ui/saving-form";

export function SynonymForm({ groups }: { groups: string[][] }): ReactNode {
  async function save({ synonyms = "" }: FormValues): Promise<void> {
    await callApi("PUT", "/search/synonyms", { groups: readGroups(synonyms) });
  }

  return (
    <SavingForm
      submitLabel="Save synonyms"
      confirmation="Saved."
      onSubmit={save}
    >
      <TextAreaField
        label="Groups"
        name="synonyms"
        rows={10}
        spellCheck={false}
        defaultValue={groups.map((group) => group.join(", ")).join("\n")}
        hint="One group a line, with commas: test double, fake, stand-in"
      />
    </SavingForm>
  );
}

function readGroups(text: string): string[][] {
  const groups = text.split("\n").map((line) =>
    line
      .split(",")
      .map((member) => member.trim())
      .filter(Boolean),
  );

  const lonely = groups.findIndex((group) => group.length === 1);

  if (lonely >= 0) {
    throw new Error(
      `Line ${lonely + 1} needs a second synonym, after a comma.`,
    );
  }

  return groups.filter((group) => group.length > 0);
}
