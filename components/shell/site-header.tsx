import { Menu } from "lucide-react";
import type { ReactNode } from "react";
import { InboxLink } from "@/components/notifications/inbox-link";
import { SearchBox } from "@/components/search/box/search-box";
import { Button, ButtonLink } from "@/components/ui/button";
import { AccountMenu } from "./account-menu";
import { DRAWER_ID } from "./drawer";
import { Logo } from "./logo";
import { SITE_LINKS } from "./site-links";
import { ThemeToggle } from "./theme-toggle";

export function SiteHeader({ siteName }: { siteName: string }): ReactNode {
  return (
    <header className="sticky top-0 z-30 h-14 border-b bg-page print:hidden">
      <div className="mx-auto flex h-full max-w-[1400px] items-center px-1.5 lg:px-6">
        <Button
          variant="quiet"
          isIcon
          aria-label="Open navigation"
          popoverTarget={DRAWER_ID}
          className="lg:hidden"
        >
          <Menu aria-hidden />
        </Button>

        <a
          href="/"
          className="flex h-11 min-w-0 items-center gap-2 pr-2 text-[17px] font-semibold tracking-tight text-ink md:w-44 lg:w-[288px]"
        >
          <Logo />
          <span className="truncate">{siteName}</span>
        </a>

        <div className="flex min-w-11 flex-1 justify-end md:justify-start md:pr-4">
          <SearchBox place="header" />
        </div>

        <nav aria-label="Site" className="hidden lg:flex">
          {SITE_LINKS.map(({ href, label }) => (
            <ButtonLink key={href} href={href} variant="quiet">
              {label}
            </ButtonLink>
          ))}
        </nav>

        <ThemeToggle />

        {/* As wide as a member's two buttons, so nothing moves as they arrive. */}
        <div className="flex w-22 shrink-0 justify-end md:w-18">
          <InboxLink />
          <AccountMenu />
        </div>
      </div>
    </header>
  );
}
