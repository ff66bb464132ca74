import type { ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { SelectField } from "@/components/ui/field";
import type { FormValues } from "@/components/ui/form";
import type { CommentView } from "@/lib/discussion/types";
import type { OutlineEntry } from "@/lib/mdx/types";
import { CommentForm } from "./comment-form";

export function NewThread({
  articleId,
  outline,
  onPosted,
}: {
  articleId: string;
  outline: OutlineEntry[];
  onPosted(threadId: string): Promise<void>;
}): ReactNode {
  async function post({ source, section }: FormValues): Promise<void> {
    const { id } = await callApi<CommentView>(
      "POST",
      `/articles/${articleId}/comments`,
      { source, section: section || undefined },
    );

    await onPosted(id);
  }

  return (
    <div className="mb-2">
      <CommentForm label="Add a comment" submitLabel="Comment" onSubmit={post}>
        {outline.length > 0 && (
          <SelectField label="About" name="section" className="max-w-sm">
            <option value="">The whole article</option>
            {outline.map(({ id, text }) => (
              <option key={id} value={id}>
                {text}
              </option>
            ))}
          </SelectField>
        )}
      </CommentForm>
    </div>
  );
}
