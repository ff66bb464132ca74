import type { Page } from "@playwright/test";
import { expect, test } from "./support/test";

const LOGS = `<script>console.error("Oops 1")</script>`;
const THROWS_INLINE = `<script>throw new Error("Oops 2")</script>`;
const THROWS_IN_BUNDLE = `<script src="/_next/fault.js"></script>`;

/** Opens a page that the browser gets from the test, and waits for its complaint. */
async function provoke(page: Page, html: string) {
  await page.route("**/fault", (route) =>
    route.fulfill({ contentType: "text/html", body: html }),
  );
  await page.route("**/_next/fault.js", (route) =>
    route.fulfill({ body: `throw new Error("Oops 3")` }),
  );

  await Promise.all([
    page.waitForEvent(html === LOGS ? "console" : "pageerror"),
    page.goto("/fault"),
  ]);
}

// `watch` needs this fixture, so it ends after that has judged the test. Only
// the right failure is then declared to be the expected outcome.
const failingTest = test.extend({
  expectedErrors: async ({}, provide, testInfo) => {
    await provide([/Something else/]);

    expect(testInfo.errors).toHaveLength(1);
    expect(testInfo.errors[0].message).toMatch(
      /unexpected console errors.*Oops 1.*Oops 2.*Oops 3/s,
    );
    testInfo.fail();
  },
});

failingTest(
  "errors in a page or a second person's fail a test, as this one is meant to",
  async ({ page, otherPage }) => {
    await provoke(page, LOGS);
    await provoke(page, THROWS_INLINE);
    await provoke(await otherPage(), THROWS_IN_BUNDLE);
  },
);

test("an error that a test expects does not fail it", async ({
  page,
  expectedErrors,
}) => {
  expectedErrors.push(/Oops 1/);
  await provoke(page, LOGS);
});
