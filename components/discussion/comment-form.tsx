import { useState, type KeyboardEvent, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { SelectField, TextAreaField } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import type { OutlineEntry } from "@/lib/mdx/types";
import { useCommentDraft, type CommentDraft } from "./comment-draft";
import { CommentPreview } from "./comment-preview";

function submitOnModEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    event.currentTarget.form?.requestSubmit();
  }
}

export function CommentForm({
  label,
  submitLabel,
  draftKey,
  source = "",
  outline = [],
  onSend,
  onSent,
  onCancel,
}: {
  label: string;
  submitLabel: string;
  draftKey: string;
  /** The text to edit. */
  source?: string;
  /** The sections that the comment can be about. */
  outline?: OutlineEntry[];
  onSend(draft: CommentDraft): Promise<{ id: string }>;
  onSent(commentId: string): Promise<void>;
  onCancel?(): void;
}): ReactNode {
  const { draft, wasRestored, isKept, change, forget, reset } = useCommentDraft(
    draftKey,
    source,
  );
  const [hasPreview, setHasPreview] = useState(false);

  // A heading may have gone since the draft was written.
  const section = outline.find(({ id }) => id === draft.section)?.id;

  async function submit(): Promise<void> {
    const { id } = await onSend({ source: draft.source, section });

    forget();
    await onSent(id);
    reset();
    setHasPreview(false);
  }

  function cancel(): void {
    forget();
    onCancel?.();
  }

  return (
    <Form
      submitLabel={submitLabel}
      onSubmit={submit}
      otherActions={
        <>
          <Button
            aria-pressed={hasPreview}
            onClick={() => setHasPreview(!hasPreview)}
            className="aria-pressed:bg-accent-soft aria-pressed:text-accent"
          >
            Preview
          </Button>
          {onCancel && <Button onClick={cancel}>Cancel</Button>}
        </>
      }
    >
      <TextAreaField
        label={label}
        hint={
          isKept
            ? "Markdown works, and @handle tells that person."
            : "This browser cannot keep the text: send it before you leave."
        }
        className="[&>textarea]:field-sizing-content [&>textarea]:max-h-[60dvh] [&>textarea]:min-h-24"
        dir="auto"
        value={draft.source}
        onChange={({ target }) => change({ source: target.value })}
        // Only a form that was just asked for takes the focus.
        autoFocus={Boolean(onCancel) && !wasRestored}
        onKeyDown={submitOnModEnter}
        required
      />

      {hasPreview && <CommentPreview source={draft.source} />}

      {outline.length > 0 && (
        <SelectField
          label="About"
          value={section ?? ""}
          onChange={({ target }) => change({ section: target.value })}
          className="max-w-sm"
        >
          <option value="">The whole article</option>
          {outline.map(({ id, text }) => (
            <option key={id} value={id}>
              {text}
            </option>
          ))}
        </SelectField>
      )}
    </Form>
  );
}
