import type { EditorView } from "@codemirror/view";
import { useCallback, useState } from "react";
import * as Y from "yjs";
import { callApi } from "@/components/api-client";
import { sourceOf } from "@/lib/drafts/document";
import { messageOf } from "@/lib/platform/errors";

export interface Images {
  insert(view: EditorView, files: File[], at: number): Promise<void>;
  /** How many uploads are under way. */
  pending: number;
  error: string | null;
}

/** Uploads images, and writes each into the text once it has an address. */
export function useImages(doc: Y.Doc): Images {
  const [pending, setPending] = useState(0);
  const [error, setError] = useState<string | null>(null);

  const insert = useCallback(
    async (view: EditorView, files: File[], at: number): Promise<void> => {
      // Unlike an offset, this keeps its place while people type.
      const place = Y.createRelativePositionFromTypeIndex(
        sourceOf(doc),
        at,
        -1,
      );
      const images: string[] = [];

      setError(null);
      setPending((count) => count + files.length);

      for (const file of files) {
        try {
          images.push(await upload(file));
        } catch (failure) {
          setError(`${file.name} was not added. ${messageOf(failure)}`);
        }
      }

      const from =
        Y.createAbsolutePositionFromRelativePosition(place, doc)?.index ?? 0;
      const changes = view.state.changes({ from, insert: images.join("\n\n") });

      view.dispatch({
        changes,
        selection: view.state.selection.map(changes, 1),
      });
      setPending((count) => count - files.length);
    },
    [doc],
  );

  return { insert, pending, error };
}

async function upload(file: File): Promise<string> {
  const query = new URLSearchParams({ name: file.name });
  const { url } = await callApi<{ url: string }>(
    "POST",
    `/uploads?${query}`,
    file,
  );

  const words = file.name.replace(/\.[^.]*$/, "").match(/[\p{L}\p{M}\p{N}]+/gu);

  return `![${words?.join(" ") ?? "Image"}](${url})`;
}
