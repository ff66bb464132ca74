import { useMemo, useState } from "react";

import type { Example } from "@/sandbox/example";

import { replaceCode } from "./replace-code";

export interface Edits {
  example: Example;
  isEdited: boolean;
  canUndoReset: boolean;
  change(path: string, code: string): void;
  reset(): void;
  undoReset(): void;
}

/** A reader's changes to an example. A reset only sets them aside. */
export function useEdits(original: Example): Edits {
  const [edited, setEdited] = useState<Example | null>(null);
  const [isSetAside, setIsSetAside] = useState(false);

  const differs = useMemo(
    () =>
      edited?.files.some(
        (file, index) => file.code !== original.files[index]?.code,
      ) ?? false,
    [edited, original],
  );

  const isEdited = differs && !isSetAside;
  const example = isEdited && edited ? edited : original;

  return {
    example,
    isEdited,
    canUndoReset: differs && isSetAside,
    change(path, code) {
      setEdited(replaceCode(example, path, code));
      setIsSetAside(false);
    },
    reset: () => setIsSetAside(true),
    undoReset: () => setIsSetAside(false),
  };
}
