import { randomUUID } from "node:crypto";
import AxeBuilder from "@axe-core/playwright";
import {
  test as base,
  expect,
  type APIRequestContext,
  type BrowserContext,
  type Page,
} from "@playwright/test";
import { newCredentials, unique, type Role } from "./accounts";

export { expect, unique };

export const PHONE = { width: 360, height: 740 };

interface Fixtures {
  /** Console errors that a test brings about on purpose: push patterns here. */
  expectedErrors: RegExp[];
  /** Fails the test on any other console error in a context's pages. */
  watch(context: BrowserContext): void;
  /** The REST API as an admin. Paths are relative: "articles". */
  admin: APIRequestContext;
  /** Publishes an article, by default under a slug that no other test has. */
  publish(
    source: string,
    slug?: string,
  ): Promise<{ id: string; slug: string; url: string }>;
  /** A page in a browser context of its own, for a second person. */
  otherPage(): Promise<Page>;
}

export const test = base.extend<Fixtures>({
  baseURL: process.env.E2E_URL,

  extraHTTPHeaders: async ({}, provide) => provide(ownAddress()),

  expectedErrors: async ({}, provide) => provide([]),

  watch: async ({ expectedErrors }, provide) => {
    const errors: string[] = [];

    await provide((context) => {
      context.on("console", (message) => {
        const isOurs = !message.location().url.includes("/sandbox/");

        if (message.type() === "error" && isOurs) {
          errors.push(`${message.text()} (${message.location().url})`);
        }
      });

      // Examples throw on purpose; the page's own scripts never may.
      context.on("weberror", (event) => {
        const isInline = event.location().url === withoutHash(event.page());

        if (isInline || event.error().stack?.includes("/_next/")) {
          errors.push(event.error().message);
        }
      });
    });

    const unexpected = errors.filter(
      (text) => !expectedErrors.some((pattern) => pattern.test(text)),
    );

    expect(unexpected, "unexpected console errors").toEqual([]);
  },

  context: async ({ context, watch }, provide) => {
    watch(context);
    await provide(context);
  },

  otherPage: async ({ browser, watch }, provide) => {
    const contexts: BrowserContext[] = [];

    await provide(async () => {
      const context = await browser.newContext({
        extraHTTPHeaders: ownAddress(),
      });

      contexts.push(context);
      watch(context);

      return context.newPage();
    });

    await Promise.all(contexts.map((context) => context.close()));
  },

  admin: async ({ playwright }, provide) => {
    const client = await playwright.request.newContext({
      baseURL: new URL("/api/v1/", process.env.E2E_URL).href,
      extraHTTPHeaders: asAdmin(),
    });

    await provide(client);
    await client.dispose();
  },

  publish: async ({ admin }, provide) => {
    await provide(async (source, slug = unique("tests/article")) => {
      const response = await admin.post("articles", { data: { slug, source } });

      await expect(response).toBeOK();

      return { id: (await response.json()).id, slug, url: `/wiki/${slug}` };
    });
  },
});

function withoutHash(page: Page | null) {
  return page?.url().split("#")[0];
}

function asAdmin() {
  return { authorization: `Bearer ${process.env.E2E_ADMIN_TOKEN}` };
}

function ownAddress() {
  return { "x-forwarded-for": randomUUID() };
}

/** Resolves once the next page's script has taken over: it then asks who is looking. */
export async function waitForScript(page: Page) {
  await page.waitForResponse("**/api/v1/session");
}

/** Goes to a page, and waits until it is interactive. */
export async function open(page: Page, url: string) {
  await Promise.all([waitForScript(page), page.goto(url)]);
}

/** Signs a page's browser in as a new member. */
export async function signIn(page: Page, role: Role, name?: string) {
  const data = newCredentials(role, name);
  const response = await page.request.post("/api/v1/users", { data });

  await expect(response).toBeOK();

  const { user } = await response.json();

  if (role !== "contributor") {
    const promotion = { data: { role }, headers: asAdmin() };

    await expect(
      await page.request.put(`/api/v1/users/${user.id}/role`, promotion),
    ).toBeOK();
  }

  return { ...user, ...data, role };
}

/** No WCAG 2.2 AA violation, and no sideways scrolling. */
export async function expectAccessible(page: Page) {
  const scroll = (top: number) => scrollTo({ top, behavior: "instant" });
  const scrolled = await page.evaluate(() => scrollY);

  // Or axe counts a button that is half under the sticky header as too small.
  await page.evaluate(scroll, 0);

  const { violations } = await new AxeBuilder({ page })
    .options({ iframes: false, resultTypes: ["violations"] })
    .setLegacyMode()
    .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"])
    .analyze();

  await page.evaluate(scroll, scrolled);

  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html.slice(0, 200)}`),
  );

  const overflow = await page.evaluate(
    () => document.documentElement.scrollWidth - window.innerWidth,
  );

  expect(found, `axe on ${page.url()}`).toEqual([]);
  expect(overflow, `sideways scroll on ${page.url()}`).toBeLessThanOrEqual(0);
}
