import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import type { Concern } from "./find-concerns";

export function ConcernsDialog({
  concerns,
  onSave,
  onClose,
}: {
  concerns: Concern[];
  onSave(): void;
  onClose(): void;
}): ReactNode {
  return (
    <Dialog title="Before you save" onClose={onClose}>
      <ul className="grid grid-cols-1 gap-2">
        {concerns.map(({ line, message, detail }, index) => (
          <li key={index}>
            <Notice tone="warning">
              {line && <b className="font-medium">Line {line}: </b>}
              {message}
              {detail && (
                <p className="mt-1 line-clamp-6 font-mono text-xs leading-5 wrap-anywhere">
                  {detail}
                </p>
              )}
            </Notice>
          </li>
        ))}
      </ul>

      <DialogActions>
        <Button variant="primary" onClick={onClose}>
          Keep editing
        </Button>
        <Button onClick={onSave}>Save anyway</Button>
      </DialogActions>
    </Dialog>
  );
}
