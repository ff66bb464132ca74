"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import type { EditorSetup } from "./editor-setup";
import { Opening } from "./opening";

// Which text to show depends on what the browser has stored.
const EditorLoader = dynamic(
  async () => (await import("./editor-loader")).EditorLoader,
  { ssr: false, loading: Opening },
);

export function ArticleEditor({ setup }: { setup: EditorSetup }): ReactNode {
  return (
    <div className="flex h-[calc(100dvh-var(--header-height))] min-h-[28rem] flex-col [body:has(&)>footer]:hidden">
      <EditorLoader setup={setup} />
    </div>
  );
}
