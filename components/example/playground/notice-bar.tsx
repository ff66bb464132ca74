import type { ReactElement } from "react";

import type { Example } from "@/sandbox/example";

import { ExampleButton, IconButton } from "../example-button";
import type { Notice } from "./open-document";

interface NoticeBarProps {
  notice: Notice;
  onRestore(example: Example): void;
  onDismiss(): void;
}

export function NoticeBar({
  notice: { text, tone, link, restore },
  onRestore,
  onDismiss,
}: NoticeBarProps): ReactElement {
  return (
    <div className="playground-notice" data-tone={tone}>
      <p role={tone && "alert"}>{text}</p>

      {link && (
        <input
          className="playground-input"
          aria-label="Share link"
          readOnly
          value={link}
          onFocus={(event) => event.target.select()}
        />
      )}

      {restore && (
        <ExampleButton
          icon="reset"
          label={restore.label}
          onClick={() => onRestore(restore.example)}
        />
      )}

      <IconButton icon="close" label="Dismiss" onClick={onDismiss} />
    </div>
  );
}
