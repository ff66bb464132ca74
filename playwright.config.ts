import { defineConfig } from "@playwright/test";
import { findBrowser } from "./lib/examples/browser";

const executablePath = await findBrowser();

if (!executablePath) {
  throw new Error(
    "The browser tests need Chrome or Chromium: set CHROME_PATH.",
  );
}

export default defineConfig({
  testDir: "tests/e2e",
  globalSetup: "./tests/e2e/support/start-wiki.ts",
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  forbidOnly: true,
  reporter: "list",
  use: {
    viewport: { width: 1280, height: 800 },
    screenshot: "only-on-failure",
    launchOptions: { executablePath },
  },
});
