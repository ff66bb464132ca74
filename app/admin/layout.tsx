import type { ReactNode } from "react";
import { currentActor } from "@/app/current-actor";
import { AdminNavigation } from "@/components/moderation/admin/admin-navigation";
import { can, type Action } from "@/lib/accounts/policy";

const LINKS: { href: string; label: string; action: Action }[] = [
  { href: "/admin", label: "Overview", action: "wiki.administer" },
  { href: "/review", label: "Review", action: "review.decide" },
  { href: "/admin/reports", label: "Reports", action: "report.resolve" },
  { href: "/admin/people", label: "People", action: "user.manage" },
  { href: "/admin/deleted", label: "Deleted", action: "article.delete" },
  { href: "/admin/audit", label: "Audit log", action: "wiki.administer" },
  { href: "/admin/settings", label: "Settings", action: "wiki.administer" },
  { href: "/admin/search", label: "Search", action: "search.tune" },
  {
    href: "/admin/transfer",
    label: "Import and export",
    action: "wiki.transfer",
  },
];

/** A layout cannot keep its pages from rendering, so each checks for itself. */
export default async function AdminLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const actor = await currentActor();
  const links = LINKS.filter(({ action }) => can(actor, action));

  return (
    <div className="mx-auto max-w-[1040px] lg:flex">
      {links.length > 0 && <AdminNavigation links={links} />}
      <div className="min-w-0 flex-1">{children}</div>
    </div>
  );
}
