import { newCredentials } from "./support/accounts";
import { button, link } from "./support/controls";
import { activate, openDialog, typeInto } from "./support/keyboard";
import {
  expect,
  expectAccessible,
  open,
  PHONE,
  signIn,
  test,
  unique,
} from "./support/test";

const EDITORS_PAGES = ["/admin/reports", "/admin/deleted"];
const ADMINS_PAGES = ["people", "audit", "settings", "search", "transfer"].map(
  (name) => `/admin/${name}`,
);

test("a reader reports vandalism, and by keyboard an admin blocks its author and rolls it back", async ({
  page,
  otherPage,
  publish,
}) => {
  const title = unique("Clocks");
  const { id, url } = await publish(`# ${title}\n\nStep the clock.\n`);
  const hijacked = await otherPage();
  const vandal = await signIn(hijacked, "editor");

  await expect(
    await hijacked.request.put(`/api/v1/articles/${id}`, {
      data: { source: `# ${title}\n\nBuy pills.\n`, baseRevision: 1 },
    }),
  ).toBeOK();

  await open(page, url);
  await expect(page.getByText("Buy pills.")).toBeVisible();
  await button(page, "More").click();
  await page.getByRole("button", { name: /^Report/ }).click();
  await page.getByLabel("Spam or vandalism").check();
  await expectAccessible(page);
  await button(page, "Send report").click();
  await expect(page.getByText("An editor will look at it")).toBeVisible();

  const admin = await otherPage();
  const report = admin.getByRole("listitem").filter({ hasText: title });

  await signIn(admin, "admin");
  await admin.goto("/admin");
  await expectAccessible(admin);
  await activate(admin.getByRole("link", { name: /^Reports \d+ waiting/ }));
  await expect(report).toContainText("Spam or vandalism");
  await expectAccessible(admin);
  await activate(link(report, vandal.name));

  const block = await openDialog(button(admin, "Block"));

  await activate(block.getByLabel("For how long"), "End");
  await typeInto(block.getByLabel("Reason"), "Spam");
  await expectAccessible(admin);
  await admin.keyboard.press("Enter");
  await expect(admin.getByText("Blocked for good")).toBeVisible();
  await expect(button(admin, "Change the block")).toBeFocused();

  expect((await hijacked.request.get("/review")).url()).toContain("/sign-in");

  await admin.setViewportSize(PHONE);
  await activate(link(admin, "Preview a rollback"));
  await expect(button(admin, "Roll back")).toBeEnabled();
  await activate(admin.getByText("Show the changes"));
  await expect(admin.getByRole("list", { name: "Articles" })).toContainText(
    "pills",
  );
  await expectAccessible(admin);
  await activate(
    button(await openDialog(button(admin, "Roll back")), "Roll back now"),
  );
  await expect(admin.locator(":focus")).toHaveText("Done: 1 article reverted.");

  expect(await (await page.request.get(url)).text()).toContain(
    "Step the clock.",
  );

  await activate(admin.getByRole("link", { name: /^Reports/ }));
  await activate(
    button(await openDialog(button(report, "Resolve")), "Resolve report"),
  );
  await expect(admin.getByRole("dialog")).toHaveCount(0);
  await expect(report).toHaveCount(0);
  await expect(admin.getByRole("main").locator(":focus")).toBeVisible();

  await activate(link(admin, "Audit log"));
  await typeInto(admin.getByLabel("On (address or handle)"), vandal.handle);
  await admin.keyboard.press("Enter");
  await expect(
    admin.getByRole("list", { name: "Audit log" }).getByRole("listitem"),
  ).toHaveText([
    /rolled back the work of @/,
    /blocked @.*Reason: Spam · For good/,
    /changed the role of @.*From: contributor · To: editor/,
  ]);
  await expectAccessible(admin);
});

test("an admin adds a person, and goes from their contributions to their role", async ({
  page,
}) => {
  const { name, email } = newCredentials("contributor");
  const people = page.getByRole("list", { name: "People" });

  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize(PHONE);
  await signIn(page, "admin");
  await page.goto(`/admin/people?q=${email}`);
  await button(page, "Add a person").click();
  await page.getByLabel("Name", { exact: true }).fill(name);
  await page.getByLabel("Email", { exact: true }).fill(email);
  await button(page, "Create account").click();
  await expect(page.getByLabel("Their link")).toHaveValue(/\/reset-password#./);
  await button(page, "Done").click();
  await link(people, name).click();
  await link(page, "Contributions").click();
  await expect(link(page, "Manage")).toBeVisible();
  await expectAccessible(page);
  await link(page, "Manage").click();
  await expect(button(page, "Change role")).toBeEnabled();
  await page.getByLabel("Role").selectOption("Editor");
  await button(page, "Change role").click();
  await expect(page.getByText("The role is saved.")).toBeVisible();

  await page.goto(`/admin/people?show=editor&q=${email}`);
  await expect(people).toContainText(name);
  await expectAccessible(page);

  await link(page, "Settings").click();
  await expect(button(page, "Save settings")).toBeEnabled();
  await expectAccessible(page);
});

test("a page above a member's role answers 403, and says why without script", async ({
  page,
  otherPage,
  expectedErrors,
}) => {
  const editor = await otherPage();
  const { id } = await signIn(page, "contributor");
  const person = `/admin/people/${id}`;

  async function ask({ request }, path: string) {
    const response = await request.get(path);
    const markup = (await response.text()).replace(
      /<script.*?<\/script>/gs,
      "",
    );

    return `${response.status()} ${/This page is for [a-z ]+/.exec(markup)}`;
  }

  await signIn(editor, "editor");

  for (const path of ["/admin", ...EDITORS_PAGES]) {
    expect(await ask(page, path), path).toBe(
      "403 This page is for editors and admins",
    );
    expect(await ask(editor, path), path).toBe("200 null");
  }

  for (const path of [...ADMINS_PAGES, person, `${person}/rollback`]) {
    expect(await ask(editor, path), path).toBe("403 This page is for admins");
  }

  expectedErrors.push(/403/);
  await page.goto("/admin");
  await expectAccessible(page);
});
