import { runGreenbar } from "../support/wiki-process";
import {
  expect,
  expectAccessible,
  PHONE,
  signIn,
  test,
  unique,
} from "./support/test";

const SOURCE = `# Clocks\n\n${"A line.\n\n".repeat(80)}## Fake timers\n\nTick.\n`;

test("a question on a section is answered, reaches the inbox, and is resolved", async ({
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
  await page.goto(url);
  await page.getByRole("button", { name: "Watch", exact: true }).click();
  await expect(page.getByRole("button", { name: "Unwatch" })).toBeVisible();
  expect(requests.filter((path) => path.includes("/comments"))).toEqual([]);

  await discussion.scrollIntoViewIfNeeded();
  await page.getByLabel("Add a comment").fill("Why `tick`?");
  await discussion.getByLabel("About").selectOption("Fake timers");
  await page.getByRole("button", { name: "Comment", exact: true }).click();
  await expect(
    discussion.getByRole("link", { name: "Fake timers" }),
  ).toBeVisible();

  await helper.goto(`${url}#gb-discussion`);
  await helper.getByRole("button", { name: "Reply" }).click();
  await helper.getByLabel("Your reply").fill(`@${asker.handle} It is fast.`);
  await helper.getByRole("button", { name: "Send reply" }).click();

  await expect(async () => {
    const unread = await page.request.get("/api/v1/notifications/unread-count");

    expect(await unread.json()).toEqual({ count: 1 });
  }).toPass();

  await page.setViewportSize(PHONE);
  await page.goto("/inbox");
  await expect(
    page.getByRole("link", { name: "Inbox, 1 unread" }),
  ).toBeVisible();
  await expectAccessible(page);

  await page.getByRole("link", { name: `${name} mentioned you` }).click();

  const answer = page.getByRole("group", { name: `Comment by ${name}` });

  await expect(answer).toBeInViewport();
  await expect(answer).toBeFocused();
  await expect(
    page.getByRole("link", { name: "Inbox", exact: true }),
  ).toBeVisible();
  await expectAccessible(page);

  const reply = helper.getByRole("group", { name: `Comment by ${name}` });

  await reply.getByRole("button", { name: "Comment actions" }).click();
  await reply.getByRole("button", { name: "Edit comment" }).click();
  await reply.getByLabel("Your comment").fill("It is *faster*.");
  await reply.getByRole("button", { name: "Save comment" }).click();
  await expect(reply).toContainText("(edited)");

  await reply.getByRole("button", { name: "Comment actions" }).click();
  await reply.getByRole("button", { name: "Delete comment" }).click();
  await helper
    .getByRole("dialog")
    .getByRole("button", { name: "Delete" })
    .click();
  await expect(helper.getByText("It is faster.")).toBeHidden();

  await page.getByRole("button", { name: "Resolve" }).click();
  await expect(discussion.getByText("Resolved")).toBeVisible();
});

test("a member changes their name, and regains the account by a link from the command line", async ({
  page,
}) => {
  const { email } = await signIn(page, "contributor");
  const name = unique("Renamed");

  await page.setViewportSize(PHONE);
  await page.goto("/account");
  await expect(page.getByRole("button", { name: "Save name" })).toBeEnabled();
  await page.getByLabel("Your name").fill(name);
  await page.getByRole("button", { name: "Save name" }).click();
  await expect(page.getByText("Your name is saved.")).toBeVisible();
  await expect(page.getByText("This browser")).toBeVisible();
  await expectAccessible(page);

  const { stdout } = await runGreenbar([
    "user",
    "reset",
    email,
    "--data",
    process.env.E2E_DATA,
  ]);
  const link = new URL(stdout.trim());

  await page.goto("about:blank");
  await page.context().clearCookies();
  await page.goto(link.pathname + link.hash);
  await expectAccessible(page);
  await page.getByLabel("New password").fill("a new password");
  await page.getByRole("button", { name: "Set password" }).click();
  await page.getByRole("link", { name: "Sign in with it" }).click();
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill("a new password");
  await page.getByRole("button", { name: "Sign in" }).click();
  await expect(
    page.getByRole("button", { name: `Account: ${name}` }),
  ).toBeVisible();
});
