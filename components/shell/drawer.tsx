import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { SITE_LINKS } from "./site-links";

export const DRAWER_ID = "gb-drawer";

/**
 * What the header's menu button opens on a narrow screen. It is a native
 * popover, so it works without script. With children it is also the sidebar
 * of a wide screen.
 */
export function Drawer({ children }: { children?: ReactNode }): ReactNode {
  return (
    <div
      id={DRAWER_ID}
      popover="auto"
      className={children ? "drawer drawer-docked" : "drawer"}
    >
      <div className="mb-3 flex items-start border-b pb-3 lg:hidden">
        <nav aria-label="Site menu" className="grid flex-1">
          {SITE_LINKS.map(({ href, label }) => (
            <a
              key={href}
              href={href}
              className="flex h-11 items-center rounded-md px-2.5 font-medium text-ink hover:bg-hover"
            >
              {label}
            </a>
          ))}
        </nav>

        <Button
          variant="quiet"
          isIcon
          aria-label="Close navigation"
          popoverTarget={DRAWER_ID}
        >
          <X aria-hidden />
        </Button>
      </div>

      {children}
    </div>
  );
}
