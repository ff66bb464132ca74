"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { useSession } from "@/components/accounts/use-session";
import { ButtonLink } from "@/components/ui/button";
import { signInPath } from "@/lib/accounts/return-path";
import { MemberMenu } from "./member-menu";

export function AccountMenu(): ReactNode {
  const session = useSession();
  const path = usePathname();

  return session?.user ? (
    <MemberMenu member={session.user} permissions={session.permissions} />
  ) : (
    <ButtonLink
      href={path.startsWith("/sign-") ? "/sign-in" : signInPath(path)}
      variant="quiet"
      className={
        session ? "grow px-2!" : "invisible grow px-2! noscript:visible"
      }
    >
      Sign in
    </ButtonLink>
  );
}
