import { type ReactElement, useEffect, useState } from "react";

import type { Example } from "@/sandbox/example";
import type { SourceLocation } from "@/sandbox/results";

import { ExampleButton } from "../example-button";
import { isRunShortcut } from "../keys";
import { warmRunner } from "../record-run";
import { useListener } from "../use-listener";
import { useRun } from "../use-run";
import { CodePane } from "./code-pane";
import { NoticeBar } from "./notice-bar";
import { OutputPane } from "./output-pane";
import { PreviewMenu, TemplateMenu } from "./toolbar-menus";
import { useDocument } from "./use-document";

/** Any code here may have come from a link, so only a click ever starts it. */
export function Workbench(): ReactElement {
  const run = useRun();
  const [demo, setDemo] = useState<Example | null>(null);
  const [activePath, setActivePath] = useState<string | null>(null);
  const [cursor, setCursor] = useState<SourceLocation | null>(null);

  const { example, notice, edit, replace, share, dismissNotice } = useDocument(
    () => {
      run.clear();
      setDemo(null);
      setCursor(null);
    },
  );

  function startDemo(): void {
    setDemo(example.preview && { ...example });
  }

  function start(): void {
    run.start(example);
    startDemo();
  }

  function reveal(location: SourceLocation): void {
    setActivePath(location.file);
    setCursor({ ...location });
  }

  useEffect(warmRunner, []);

  useListener(document.body, "keydown", (event) => {
    if (!isRunShortcut(event)) {
      return;
    }

    event.preventDefault();
    event.stopPropagation();
    start();
  });

  return (
    <>
      <div className="playground-toolbar">
        <h1>Playground</h1>

        <TemplateMenu
          onChoose={({ name, example: chosen }) =>
            replace(chosen, `Started afresh from “${name}”.`)
          }
        />
        <PreviewMenu
          value={example.preview}
          onChange={(preview) => edit({ ...example, preview })}
        />
        <ExampleButton icon="link" label="Share" onClick={() => void share()} />
        <ExampleButton
          icon="run"
          label="Run"
          data-part="run"
          aria-keyshortcuts="Control+Enter Meta+Enter"
          onClick={start}
        />
      </div>

      <div aria-live="polite">
        {notice && (
          <NoticeBar
            notice={notice}
            onRestore={(earlier) =>
              replace(earlier, "Your earlier files are back.")
            }
            onDismiss={dismissNotice}
          />
        )}
      </div>

      <div className="playground-panes">
        <CodePane
          example={example}
          record={run.record}
          activePath={activePath}
          cursor={cursor}
          onSelect={setActivePath}
          onReveal={reveal}
          onEdit={edit}
          onReplace={replace}
        />
        <OutputPane
          example={example}
          run={run}
          demo={demo}
          onStartDemo={startDemo}
          onReveal={reveal}
        />
      </div>
    </>
  );
}
