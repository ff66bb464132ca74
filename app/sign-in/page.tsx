import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readQuery, type QueryProps } from "@/app/route-input";
import { SignInForm } from "@/components/accounts/sign-in-form";
import { Page } from "@/components/ui/page";
import { TextLink } from "@/components/ui/text-link";
import { toReturnPath } from "@/lib/accounts/return-path";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage(
  props: QueryProps,
): Promise<ReactNode> {
  const next = toReturnPath((await readQuery(props)).next);

  return (
    <Page
      title="Sign in"
      lead="Reading needs no account; writing does."
      width="narrow"
    >
      <SignInForm returnPath={next} />

      <p className="mt-6 text-sm text-muted">
        New here?{" "}
        <TextLink href={`/sign-up?${new URLSearchParams({ next })}`}>
          Sign up
        </TextLink>
      </p>
    </Page>
  );
}
