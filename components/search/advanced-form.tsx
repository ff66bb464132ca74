import type { ReactNode } from "react";
import { Button, ButtonLink } from "@/components/ui/button";
import { Field, SelectField } from "@/components/ui/field";
import { SCOPES } from "@/lib/search/search-query";
import { SCOPE_LABELS } from "./labels";
import { HiddenFields } from "./results/hidden-fields";
import { resultsPath, type PageState } from "./results/page-state";

/** Native controls and a plain GET: it needs no script. */
export function AdvancedForm({
  state,
  sections,
}: {
  state: PageState;
  sections: string[];
}): ReactNode {
  return (
    <form action="/search" className="grid gap-5 sm:grid-cols-2">
      <Field
        label="Words"
        name="q"
        defaultValue={state.q}
        autoCapitalize="off"
        className="sm:col-span-2"
      />
      <Field label="Exact phrase" name="phrase" autoCapitalize="off" />
      <Field label="Without these words" name="without" autoCapitalize="off" />

      <SelectField label="Search in" name="scope" defaultValue={state.scope}>
        {SCOPES.map((scope) => (
          <option key={scope} value={scope}>
            {SCOPE_LABELS[scope]}
          </option>
        ))}
      </SelectField>

      <Field
        label="Section"
        name="section"
        list="gb-sections"
        defaultValue={state.section}
        autoCapitalize="off"
        hint="The start of an address, such as guides."
      />
      <datalist id="gb-sections">
        {sections.map((slug) => (
          <option key={slug} value={slug} />
        ))}
      </datalist>

      <Field
        label="Author"
        name="author"
        defaultValue={state.author}
        hint="A name or handle."
      />
      <Field
        label="Updated since"
        name="since"
        type="date"
        defaultValue={state.since}
      />

      <HiddenFields
        state={state}
        except={["q", "scope", "section", "author", "since"]}
      />

      <div className="flex gap-2 sm:col-span-2">
        <Button type="submit" variant="primary">
          Find articles
        </Button>
        <ButtonLink href={resultsPath(state)}>Cancel</ButtonLink>
      </div>
    </form>
  );
}
