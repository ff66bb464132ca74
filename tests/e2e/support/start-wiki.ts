import { expect } from "@playwright/test";
import { startWiki } from "../../support/wiki-process";
import { addUser, createToken } from "./accounts";

/**
 * Starts the wiki that the browser tests share. To use one that is running,
 * such as `npm run dev`, set E2E_URL and E2E_DATA.
 */
export default async function setUp() {
  let wiki;

  if (!process.env.E2E_URL) {
    // Each test claims an address of its own, to stay clear of rate limits.
    // Checking the handbook again in the background would only slow the tests.
    wiki = await startWiki({
      env: { TRUSTED_PROXIES: "1", CHROME_PATH: "none" },
    });
    process.env.E2E_URL = wiki.url;
    process.env.E2E_DATA = wiki.dataDir;
  }

  process.env.E2E_ADMIN_TOKEN ??= await createToken(await addUser("admin"));

  // Until the handbook is indexed, searches are answered by the fallback.
  await expect
    .poll(
      async () => (await fetch(`${process.env.E2E_URL}/api/v1/health`)).json(),
      { timeout: 120_000 },
    )
    .toMatchObject({ pendingJobs: { index: 0 } });

  return async () => {
    await wiki?.stop();
  };
}
