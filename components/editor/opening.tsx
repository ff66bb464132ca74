import type { ReactNode } from "react";

export function Opening(): ReactNode {
  return (
    <p className="m-auto text-sm text-muted">
      Opening the editor…<noscript> It needs JavaScript.</noscript>
    </p>
  );
}
