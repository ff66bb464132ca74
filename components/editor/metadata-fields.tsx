import { ChevronRight } from "lucide-react";
import { useState, type ComponentProps, type ReactNode } from "react";
import type * as Y from "yjs";
import { Field, SelectField } from "@/components/ui/field";
import { replaceSource, sourceOf, writeField } from "@/lib/drafts/document";
import {
  readFrontMatter,
  setFrontMatter,
  type FrontMatterChanges,
} from "@/lib/mdx/front-matter";
import { ARTICLE_KINDS } from "@/lib/mdx/types";
import { findSlugFault, titleFromSlug } from "@/lib/platform/slug";
import { addressOf } from "./address";
import type { DraftContent } from "./draft/draft-state";

/** A form over the front matter, which stays the only place that holds these values. */
export function MetadataFields({
  doc,
  content,
  hasAddress,
}: {
  doc: Y.Doc;
  content: DraftContent;
  hasAddress: boolean;
}): ReactNode {
  const { title, description, kind, tags } = readFrontMatter(
    content.source,
  ).metadata;

  const address = addressOf(content);
  const [startsOpen] = useState(
    () => hasAddress || matchMedia("(width >= 64rem)").matches,
  );

  function set(changes: FrontMatterChanges): void {
    replaceSource(doc, setFrontMatter(sourceOf(doc).toString(), changes));
  }

  return (
    <details open={startsOpen} className="group shrink-0 border-b">
      <summary className="flex h-11 cursor-pointer list-none items-center gap-1.5 px-4 text-sm text-muted -outline-offset-2 hover:text-ink md:h-8 [&::-webkit-details-marker]:hidden">
        <ChevronRight aria-hidden className="size-4 group-open:rotate-90" />
        Article details
      </summary>

      <div className="grid grid-cols-6 gap-x-3 gap-y-2 px-4 pb-3">
        <ParsedField
          label="Title"
          value={title ?? ""}
          onText={(text) => set({ title: text.trim() })}
          className={hasAddress ? "col-span-3" : "col-span-6 sm:col-span-3"}
        />

        {hasAddress && (
          <Field
            label="Address"
            name="slug"
            value={address}
            error={(content.slug && findSlugFault(address)) || undefined}
            autoCapitalize="none"
            spellCheck={false}
            onChange={({ target }) => writeField(doc, "slug", target.value)}
            className="col-span-3"
          />
        )}

        <SelectField
          label="Kind"
          value={kind}
          onChange={({ target }) => set({ kind: target.value })}
          className="col-span-3 sm:col-span-1"
        >
          {ARTICLE_KINDS.map((each) => (
            <option key={each} value={each}>
              {titleFromSlug(each)}
            </option>
          ))}
        </SelectField>

        <ParsedField
          label="Tags"
          placeholder="sinon, timers"
          autoCapitalize="none"
          value={tags.join(", ")}
          onText={(text) => set({ tags: splitTags(text) })}
          className="col-span-3 sm:col-span-2"
        />

        <ParsedField
          label="Description"
          value={description}
          onText={(text) => set({ description: text.trim() })}
          className={hasAddress ? "col-span-6 sm:col-span-3" : "col-span-6"}
        />
      </div>
    </details>
  );
}

function splitTags(text: string): string[] {
  const tags = text.split(",").map((tag) => tag.trim().toLowerCase());

  return [...new Set(tags)].filter(Boolean);
}

/**
 * Reading a value back tidies it, which would eat the space or comma just
 * typed. So the typed text shows for as long as it says the same as the value.
 */
function ParsedField({
  value,
  onText,
  ...props
}: ComponentProps<typeof Field> & {
  value: string;
  onText(text: string): void;
}): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  const isSame = typed !== null && essenceOf(typed) === essenceOf(value);

  return (
    <Field
      {...props}
      autoComplete="off"
      value={isSame ? typed : value}
      onBlur={() => setTyped(null)}
      onChange={({ target }) => {
        setTyped(target.value);
        onText(target.value);
      }}
    />
  );
}

function essenceOf(text: string): string {
  return splitTags(text.replace(/\s+/g, " ")).join();
}
