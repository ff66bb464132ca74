"use client";

import { useState, type ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { TextAreaField } from "@/components/ui/field";
import { Form, type FormValues } from "@/components/ui/form";

export function SynonymForm({ groups }: { groups: string[][] }): ReactNode {
  const [isSaved, setSaved] = useState(false);

  async function save({ synonyms = "" }: FormValues): Promise<void> {
    await callApi("PUT", "/search/synonyms", { groups: readGroups(synonyms) });
    setSaved(true);
  }

  return (
    <Form
      submitLabel="Save synonyms"
      onSubmit={save}
      otherActions={
        <p role="status" className="self-center text-sm text-muted">
          {isSaved && "Saved."}
        </p>
      }
    >
      <TextAreaField
        label="Groups"
        name="synonyms"
        rows={10}
        spellCheck={false}
        defaultValue={groups.map((group) => group.join(", ")).join("\n")}
        onChange={() => setSaved(false)}
        hint="One group a line, with commas: test double, fake, stand-in"
      />
    </Form>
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
