import { button } from "./support/controls";
import { activate, openDialog, typeInto } from "./support/keyboard";
import { expect, expectAccessible, PHONE, signIn, test } from "./support/test";

const SOURCE = `# Clocks\n\n${"A line.\n\n".repeat(80)}## Fake timers\n\nTick.\n`;

test("by keyboard, a question on a section is answered, reaches the inbox, and is resolved", async ({
  page,
  otherPage,
  publish,
}) => {
  const { url } = await publish(SOURCE);
  const helper = await otherPage();
  const asker = await signIn(page, "contributor");
  const { name } = await signIn(helper, "contributor");
  const discussion = page.getByRole("region", { name: "Discussion" });
  const requests = [];

  page.on("request", (request) => requests.push(request.url()));
  await page.setViewportSize(PHONE);
  await page.goto(url);
  await activate(button(page, "Watch"));
  await expect(page.getByRole("button", { name: "Unwatch" })).toBeVisible();
  expect(requests.filter((path) => path.includes("/comments"))).toEqual([]);

  await page.keyboard.press("End");
  await typeInto(page.getByLabel("Add a comment"), "Why `tick`?");
  await activate(discussion.getByLabel("About"), "End");
  await activate(button(page, "Comment"));
  await expect(
    discussion.getByRole("link", { name: "Fake timers" }),
  ).toBeVisible();

  await helper.goto(`${url}#gb-discussion`);
  await activate(button(helper, "Reply"));
  await expect(helper.getByLabel("Your reply")).toBeFocused();
  await helper.keyboard.insertText(`@${asker.handle} It is fast.`);
  await helper.keyboard.press("ControlOrMeta+Enter");

  await expect(async () => {
    const unread = await page.request.get("/api/v1/notifications/unread-count");

    expect(await unread.json()).toEqual({ count: 1 });
  }).toPass();

  await page.goto("/inbox");
  await expect(
    page.getByRole("link", { name: "Inbox, 1 unread" }),
  ).toBeVisible();
  await expectAccessible(page);

  await activate(page.getByRole("link", { name: `${name} mentioned you` }));

  const answer = page.getByRole("group", { name: `Comment by ${name}` });

  await expect(answer).toBeInViewport();
  await expect(answer).toBeFocused();
  await expect(
    page.getByRole("link", { name: "Inbox", exact: true }),
  ).toBeVisible();
  await expectAccessible(page);

  const reply = helper.getByRole("group", { name: `Comment by ${name}` });

  await activate(button(reply, "Comment actions"));
  await activate(button(reply, "Edit comment"));
  await expect(reply.getByLabel("Your comment")).toBeFocused();
  await helper.keyboard.press("ControlOrMeta+a");
  await helper.keyboard.insertText("It is *faster*.");
  await activate(button(reply, "Save comment"));
  await expect(reply).toContainText(/\(edited\).*It is faster\./);
  await expect(reply).toBeFocused();

  await activate(button(reply, "Comment actions"));
  await activate(
    button(await openDialog(button(reply, "Delete comment")), "Delete"),
  );
  await expect(
    helper.getByRole("region", { name: "Discussion" }),
  ).toBeFocused();
  await expect(reply).toHaveCount(0);

  await activate(button(page, "Resolve"));
  await expect(discussion.getByText("Resolved")).toBeVisible();
});
