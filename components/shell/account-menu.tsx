"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { useSession } from "@/components/accounts/use-session";
import { callApi } from "@/components/api-client";
import { ButtonLink, buttonClasses } from "@/components/ui/button";
import { Menu, menuItemClasses } from "@/components/ui/menu";
import type { Member } from "@/lib/accounts/actor";
import type { Action } from "@/lib/accounts/policy";
import { signInPath } from "@/lib/accounts/return-path";
import { personPath } from "@/lib/articles/paths";

function listLinks(
  { handle }: Member,
  permissions: Action[],
): { href: string; label: string }[] {
  const isReviewer = permissions.includes("review.decide");
  const isModerator = permissions.includes("report.resolve");

  return [
    { href: "/new", label: "New article" },
    { href: "/drafts", label: "Drafts" },
    { href: "/review", label: isReviewer ? "Review queue" : "Your proposals" },
    ...(isModerator ? [{ href: "/admin", label: "Administration" }] : []),
    { href: personPath(handle), label: "Your contributions" },
    { href: "/search/saved", label: "Saved searches" },
    { href: "/account", label: "Your account" },
  ];
}

async function signOut(): Promise<void> {
  await callApi("DELETE", "/session");
  location.assign("/");
}

export function AccountMenu(): ReactNode {
  const session = useSession();
  const path = usePathname();

  if (!session?.user) {
    return (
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

  const { name, role } = session.user;

  return (
    <Menu
      label={`Account: ${name}`}
      className={buttonClasses({ variant: "quiet", isIcon: true })}
      trigger={
        <span className="grid size-7 place-items-center rounded-full bg-accent-soft text-xs font-semibold text-accent uppercase">
          {[...name][0]}
        </span>
      }
    >
      <p className="mb-1 border-b px-2.5 pt-1.5 pb-2.5 text-sm">
        <span className="block truncate font-medium text-ink">{name}</span>
        <span className="text-muted capitalize">{role}</span>
      </p>

      {listLinks(session.user, session.permissions).map(({ href, label }) => (
        <a key={href} href={href} className={menuItemClasses}>
          {label}
        </a>
      ))}

      <button type="button" onClick={signOut} className={menuItemClasses}>
        Sign out
      </button>
    </Menu>
  );
}
