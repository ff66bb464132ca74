"use client";

import type { ReactNode } from "react";
import { Button, ButtonLink } from "@/components/ui/button";
import { Page } from "@/components/ui/page";

export default function ErrorPage(): ReactNode {
  return (
    <Page
      title="This page could not be shown"
      lead="The wiki may be restarting. If it happens again, the cause is in the server's log."
    >
      <div className="flex flex-wrap gap-2">
        <Button variant="primary" onClick={() => location.reload()}>
          Try again
        </Button>
        <ButtonLink href="/">Go to the home page</ButtonLink>
      </div>
    </Page>
  );
}
