"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Page } from "@/components/ui/page";

export default function ErrorPage(): ReactNode {
  return (
    <Page
      title="This page could not be shown"
      lead="The wiki may be restarting. If it happens again, the cause is in the server's log."
    >
      <Button variant="primary" onClick={() => location.reload()}>
        Try again
      </Button>
    </Page>
  );
}
