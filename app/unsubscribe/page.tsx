import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readQuery, type QueryProps } from "@/app/route-input";
import { UnsubscribeForm } from "@/components/notifications/unsubscribe-form";
import { Page } from "@/components/ui/page";

export const metadata: Metadata = { title: "Unsubscribe" };

export default async function UnsubscribePage(
  props: QueryProps,
): Promise<ReactNode> {
  const { token = "" } = await readQuery(props);

  return (
    <Page
      title="Stop notification mail"
      lead="Your inbox on the wiki keeps working."
      width="narrow"
    >
      <UnsubscribeForm token={token} />
    </Page>
  );
}
