import { button, link } from "./support/controls";
import { article, editor, fence, SUM } from "./support/examples";
import { activate, tabTo, typeInto } from "./support/keyboard";
import { field, results, test } from "./support/search";
import { expect, open, PHONE, waitForScript } from "./support/test";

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
  await activate(link(page, "Skip to content"));
  await activate(link(page, "Skip the navigation"));

  await tabTo(page.getByRole("tab", { name: "npm" }));
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("tab", { selected: true })).toBeFocused();
  await expect(page.getByRole("tabpanel")).toHaveText("Two");

  const example = page.getByRole("group", { name: "Example 1" });

  await activate(button(page, "Run"));
  await expect(example.getByRole("status")).toHaveText("1 passing");

  await activate(button(example, "Edit"));
  await expect(editor(page)).toBeFocused();
  await page.keyboard.insertText(`it("breaks", () => expect.fail("No"));`);
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(example.getByRole("status")).toHaveText("1 passing, 1 failing");

  await activate(button(page, "Go to line 1"));
  await expect(editor(page)).toBeFocused();

  await activate(button(page, "Reset"));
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
  await activate(button(page, "Filters"));
  await activate(
    page.getByRole("checkbox", { name: "Cheatsheets 1" }),
    "Space",
  );
  await expect(results(page)).toHaveText([/Zebra/]);
  await page.keyboard.press("Escape");
  await expect(button(page, "Filters 1")).toBeFocused();

  await tabTo(results(page).getByRole("link"));
  await Promise.all([waitForScript(page), page.keyboard.press("Enter")]);

  await typeInto(
    page.getByRole("searchbox", { name: "Filter tables" }),
    "STEER",
  );
  await expect(page.getByRole("row")).toHaveText([/Call/, /stub/]);
  await expect(page.getByText("Stripes")).toBeHidden();

  await activate(button(page, "Open navigation"));
  await activate(link(page, "Playground"));
  await expect(page).toHaveURL("/play");
});
