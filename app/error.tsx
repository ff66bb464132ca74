"use client";

import { useLayoutEffect, type ReactNode } from "react";
import { applyTheme } from "@/components/shell/theme";
import { Button, ButtonLink } from "@/components/ui/button";
import { Page } from "@/components/ui/page";

const TITLE = "This page could not be shown";

export default function ErrorPage(): ReactNode {
  // Next builds a failed page in the browser, where <head>'s script does not run.
  useLayoutEffect(applyTheme, []);

  return (
    <Page
      title={TITLE}
      lead="The wiki may be restarting. If it happens again, the cause is in the server's log."
    >
      <title>{TITLE}</title>

      <div className="flex flex-wrap gap-2">
        <Button variant="primary" onClick={() => location.reload()}>
          Try again
        </Button>
        <ButtonLink href="/">Go to the home page</ButtonLink>
      </div>
    </Page>
  );
}
