import type { Metadata } from "next";
import { headers } from "next/headers";
import { cache, type ReactNode } from "react";
import { Drawer } from "@/components/shell/drawer";
import { SiteFooter } from "@/components/shell/site-footer";
import { SiteHeader } from "@/components/shell/site-header";
import { APPLY_THEME_SCRIPT } from "@/components/shell/theme";
import { NONCE_HEADER } from "@/lib/platform/request-headers";
import { loadSiteSettings } from "@/lib/settings/site-settings";
import "./globals.css";

// Every page reads the database, which does not exist at build time.
export const dynamic = "force-dynamic";

const readSettings = cache(() => loadSiteSettings());

export async function generateMetadata(): Promise<Metadata> {
  const { siteName } = await readSettings();

  return {
    title: { default: siteName, template: `%s · ${siteName}` },
    description:
      "A wiki of web-platform testing patterns in which every example is a test that runs.",
    icons: "/icon.svg",
  };
}

export default async function RootLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const nonce = (await headers()).get(NONCE_HEADER) ?? undefined;
  const { siteName } = await readSettings();

  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <script
          nonce={nonce}
          suppressHydrationWarning
          dangerouslySetInnerHTML={{ __html: APPLY_THEME_SCRIPT }}
        />
        <link
          rel="search"
          type="application/opensearchdescription+xml"
          title={siteName}
          href="/opensearch.xml"
        />
      </head>

      <body className="flex min-h-dvh flex-col">
        <a
          href="#gb-main"
          className="fixed top-2 left-2 z-50 rounded-lg bg-accent px-4 py-2 font-medium text-on-accent not-focus:-translate-y-20 print:hidden"
        >
          Skip to content
        </a>

        <SiteHeader siteName={siteName} />

        <main id="gb-main" className="flex-1">
          {children}
        </main>

        <Drawer />
        <SiteFooter />
      </body>
    </html>
  );
}
