"use client";

import type { ReactElement } from "react";

import { useHydrated } from "@/components/ui/use-hydrated";

import { Workbench } from "./workbench";

/** The draft and the link's fragment exist only in the browser. */
export function Playground(): ReactElement {
  const isInBrowser = useHydrated();

  return (
    <div className="example playground">
      {isInBrowser ? (
        <Workbench />
      ) : (
        <>
          <div className="playground-toolbar">
            <h1>Playground</h1>
          </div>

          <noscript>
            <p className="playground-empty">
              The playground runs tests in your browser, so it needs JavaScript.
            </p>
          </noscript>
        </>
      )}
    </div>
  );
}
