"use client";

import { markdown } from "@codemirror/lang-markdown";
import { yamlFrontmatter } from "@codemirror/lang-yaml";
import { EditorView } from "@codemirror/view";
import { useState, type ReactNode } from "react";
import { callApi } from "@/components/api-client";
import { CodeEditor } from "@/components/ui/code-editor/code-editor";
import { Field } from "@/components/ui/field";
import { Form, type FormValues } from "@/components/ui/form";
import { Page } from "@/components/ui/page";
import { articlePath } from "@/lib/platform/slug";
import { PreviewPane } from "./preview-pane";
import { usePreview } from "./use-preview";

const EXTENSIONS = [
  yamlFrontmatter({ content: markdown() }),
  EditorView.lineWrapping,
];

export function ArticleEditor({
  article,
  ...initial
}: {
  /** Absent for a new article. */
  article?: { id: string; title: string; revision: number };
  slug: string;
  source: string;
}): ReactNode {
  const [source, setSource] = useState(initial.source);
  const preview = usePreview(source);

  async function save({
    slug = initial.slug,
    summary,
  }: FormValues): Promise<void> {
    await (article
      ? callApi("PUT", `/articles/${article.id}`, {
          source,
          summary,
          baseRevision: article.revision,
        })
      : callApi("POST", "/articles", { slug, source, summary }));

    location.assign(articlePath(slug));
  }

  return (
    <Page
      title={article ? `Editing ${article.title}` : "New article"}
      width="wide"
    >
      <div className="grid grid-cols-1 gap-8 lg:grid-cols-2">
        <div>
          <Form submitLabel="Save" onSubmit={save}>
            {!article && (
              <Field
                label="Address"
                name="slug"
                defaultValue={initial.slug}
                required
              />
            )}
            <CodeEditor
              label="Article source"
              value={source}
              onChange={setSource}
              extensions={EXTENSIONS}
              className="h-[60dvh] overflow-hidden rounded-lg border"
            />
            <Field label="Edit summary" name="summary" maxLength={500} />
          </Form>
        </div>

        <PreviewPane preview={preview} />
      </div>
    </Page>
  );
}
