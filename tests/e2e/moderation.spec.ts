import { newCredentials } from "./support/accounts";
import {
  expect,
  expectAccessible,
  PHONE,
  signIn,
  test,
  unique,
} from "./support/test";

const EXAMPLE = `

\`\`\`js run
it("was proposed", () => expect(2 + 2).to.equal(4));
\`\`\`
`;

const button = (scope, name: string) =>
  scope.getByRole("button", { name, exact: true });

async function saveInEditor(page, addition: string) {
  await page.getByRole("textbox", { name: "Article source" }).focus();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.insertText(addition);
  await page.getByRole("button", { name: /^(Save|Submit)/ }).click();
  await expect(page).toHaveURL(/\/review\/[\w-]+$/);
}

test("a newcomer signs up, proposes an edit, revises it on request, and sees it published", async ({
  page,
  otherPage,
  publish,
}) => {
  const title = unique("Sums");
  const { url } = await publish(`# ${title}\n\nNumbers add up.\n`);
  const { name, email, password } = newCredentials("contributor");

  await page.goto("/sign-up");
  await page.getByLabel("Name").fill(name);
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(password);
  await button(page, "Create account").click();
  await expect(button(page, `Account: ${name}`)).toBeVisible();

  await page.goto(url);
  await page.getByRole("link", { name: "Edit", exact: true }).click();
  await saveInEditor(page, "\nTwo and two make four.");
  await expect(page.getByText("Waiting for review")).toBeVisible();

  const reviewer = await otherPage();

  await reviewer.goto(url);
  await expect(reviewer.getByText("Numbers add up.")).toBeVisible();
  await expect(reviewer.getByText("make four")).toHaveCount(0);

  await signIn(reviewer, "editor");
  await reviewer.goto("/review");
  await expectAccessible(reviewer);
  await reviewer.getByRole("link", { name: title }).click();
  await expect(button(reviewer, "Approve")).toBeEnabled();
  await reviewer.getByLabel("Comment").fill("Prove it, please.");
  await button(reviewer, "Ask for changes").click();
  await expect(reviewer.getByText("Changes requested")).toBeVisible();

  await page.reload();
  await expect(page.getByText("Prove it, please.")).toBeVisible();
  await page.getByRole("link", { name: "Revise" }).click();
  await saveInEditor(page, EXAMPLE);

  await reviewer.setViewportSize(PHONE);
  await reviewer.reload();
  await button(reviewer, "Run").click();
  await expect(reviewer.getByText("1 passing")).toBeVisible();
  await expectAccessible(reviewer);
  await button(reviewer, "Approve").click();
  await expect(reviewer.getByText("Approved", { exact: true })).toBeVisible();

  await page.goto(url);
  await expect(page.getByText("Two and two make four.")).toBeVisible();
  await expect(page.getByRole("main").getByText(name).first()).toBeVisible();

  await page.goto("/admin");
  await expect(
    page.getByRole("heading", { name: "Not allowed" }),
  ).toBeVisible();
});

test("a reader reports vandalism, and an admin blocks its author and rolls it back", async ({
  page,
  otherPage,
  publish,
}) => {
  const title = unique("Clocks");
  const { id, url } = await publish(`# ${title}\n\nStep the clock.\n`);
  const hijacked = await otherPage();
  const vandal = await signIn(hijacked, "editor");

  await hijacked.request.put(`/api/v1/articles/${id}`, {
    data: { source: `# ${title}\n\nBuy pills.\n`, baseRevision: 1 },
  });

  await page.goto(url);
  await expect(page.getByText("Buy pills.")).toBeVisible();
  await page.getByRole("button", { name: /^More/ }).click();
  await page.getByRole("button", { name: /^Report/ }).click();
  await page.getByLabel("Spam or vandalism").check();
  await button(page, "Send report").click();
  await expect(page.getByText("An editor will look at it")).toBeVisible();

  const admin = await otherPage();
  const report = admin.getByRole("listitem").filter({ hasText: title });

  await signIn(admin, "admin");
  await admin.goto("/admin");
  await expectAccessible(admin);
  await admin.getByRole("link", { name: /Open reports/ }).click();
  await expect(report).toContainText("Spam or vandalism");
  await expectAccessible(admin);
  await report.getByRole("link", { name: vandal.name }).click();

  await button(admin, "Block").click();
  await admin.getByLabel("For how long").selectOption("For good");
  await admin.getByLabel("Reason").fill("Spam");
  await button(admin, "Block account").click();
  await expect(admin.getByText("Blocked for good")).toBeVisible();
  await expectAccessible(admin);

  await hijacked.goto("/review");
  await expect(hijacked).toHaveURL(/\/sign-in/);

  await admin.setViewportSize(PHONE);
  await admin.getByRole("link", { name: "Preview a rollback" }).click();
  await expect(button(admin, "Roll back")).toBeEnabled();
  await admin.getByText("Show the changes").click();
  await expect(admin.getByRole("list", { name: "Articles" })).toContainText(
    "pills",
  );
  await expectAccessible(admin);
  await button(admin, "Roll back").click();
  await button(admin, "Roll back now").click();
  await expect(admin.getByText("Done: 1 article reverted")).toBeVisible();

  await page.reload();
  await expect(page.getByText("Step the clock.")).toBeVisible();

  await admin.getByRole("link", { name: "Reports" }).click();
  await button(report, "Resolve").click();
  await button(admin, "Resolve report").click();
  await expect(admin.getByRole("dialog")).toHaveCount(0);
  await expect(report).toHaveCount(0);

  await admin.getByRole("link", { name: "Audit log" }).click();
  await admin.getByLabel("On (slug or handle)").fill(vandal.handle);
  await button(admin, "Filter").click();
  await expect(
    admin.getByRole("list", { name: "Audit log" }).getByRole("listitem"),
  ).toHaveText([/user\.rollBack/, /user\.block/, /user\.changeRole/]);
  await expectAccessible(admin);
});
