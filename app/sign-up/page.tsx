import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readQuery, type QueryProps } from "@/app/route-input";
import { SignUpForm } from "@/components/accounts/sign-up-form";
import { Page } from "@/components/ui/page";
import { TextLink } from "@/components/ui/text-link";
import { signInPath, toReturnPath } from "@/lib/accounts/return-path";

export const metadata: Metadata = { title: "Sign up" };

export default async function SignUpPage(
  props: QueryProps,
): Promise<ReactNode> {
  const next = toReturnPath((await readQuery(props)).next);

  return (
    <Page title="Sign up" lead="Anyone can contribute." width="narrow">
      <SignUpForm returnPath={next} />

      <p className="mt-6 text-sm text-muted">
        Have an account? <TextLink href={signInPath(next)}>Sign in</TextLink>
      </p>
    </Page>
  );
}
