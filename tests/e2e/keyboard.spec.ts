import type { Locator, Page } from "@playwright/test";
import { article, button, editor, fence, SUM } from "./support/examples";
import { field, results, test } from "./support/search";
import { expect, open, PHONE, waitForScript } from "./support/test";

const MAX_STOPS = 200;

/** Presses Tab, or Shift-Tab, until the target has the focus, and sees it. */
async function tabTo(page: Page, target: Locator, key = "Tab") {
  const isFocused = () => target.evaluate((each) => each.matches(":focus"));

  for (let stop = 0; stop < MAX_STOPS && !(await isFocused()); stop++) {
    await page.keyboard.press(key);
  }

  await expect(target).toBeFocused();
  await expect(target).toBeInViewport();
}

async function choose(page: Page, target: Locator, key = "Tab") {
  await tabTo(page, target, key);
  await page.keyboard.press("Enter");
}

const link = (page: Page, name: string) => page.getByRole("link", { name });

test("by keyboard a reader skips to an article, changes tabs, and runs, breaks and resets an example", async ({
  page,
  publish,
}) => {
  const { url } = await publish(
    article(
      `<Tabs>\n<TabItem label="npm">One</TabItem>\n<TabItem label="Yarn">Two</TabItem>\n</Tabs>\n`,
      fence("js run", SUM),
    ),
  );

  await open(page, url);
  await choose(page, link(page, "Skip to content"));
  await choose(page, link(page, "Skip the navigation"));

  await tabTo(page, page.getByRole("tab", { name: "npm" }));
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("tab", { selected: true })).toBeFocused();
  await expect(page.getByRole("tabpanel")).toHaveText("Two");

  const example = page.getByRole("group", { name: "Example 1" });

  await choose(page, button(page, "Run"));
  await expect(example.getByRole("status")).toHaveText("1 passing");

  await choose(
    page,
    example.getByRole("button", { name: "Edit" }),
    "Shift+Tab",
  );
  await expect(editor(page)).toBeFocused();
  await page.keyboard.insertText(`it("breaks", () => expect.fail("No"));`);
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(example.getByRole("status")).toHaveText("1 passing, 1 failing");

  await choose(page, button(page, "Go to line 1"));
  await expect(editor(page)).toBeFocused();

  await choose(page, button(page, "Reset"), "Shift+Tab");
  await expect(example.getByRole("status")).toHaveText("Ready");
});

test("by keyboard in a narrow window a reader searches, filters, opens a result and moves on by the drawer", async ({
  page,
  word,
}) => {
  await page.setViewportSize(PHONE);
  await open(page, "/tags");

  await page.keyboard.press("/");
  await expect(field(page)).toBeFocused();
  await page.keyboard.insertText(word);

  await Promise.all([waitForScript(page), page.keyboard.press("Enter")]);
  await choose(page, button(page, "Filters"));
  await tabTo(page, page.getByRole("checkbox", { name: "Cheatsheets 1" }));
  await page.keyboard.press("Space");
  await expect(results(page)).toHaveText([/Zebra/]);
  await page.keyboard.press("Escape");
  await expect(button(page, "Filters")).toBeFocused();

  await tabTo(page, results(page).getByRole("link"));
  await Promise.all([waitForScript(page), page.keyboard.press("Enter")]);

  await tabTo(page, page.getByRole("searchbox", { name: "Filter tables" }));
  await page.keyboard.type("STEER");
  await expect(page.getByRole("row")).toHaveText([/Call/, /stub/]);
  await expect(page.getByText("Stripes")).toBeHidden();

  await choose(page, button(page, "Open navigation"), "Shift+Tab");
  await choose(page, link(page, "Playground"));
  await expect(page).toHaveURL("/play");
});
