import type { ReactNode } from "react";
import { currentActor } from "@/app/current-actor";
import { AdminFrame } from "@/components/moderation/admin/admin-frame";

/** A layout cannot keep its pages from rendering, so each checks for itself. */
export default async function AdminLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  return <AdminFrame member={await currentActor()}>{children}</AdminFrame>;
}
