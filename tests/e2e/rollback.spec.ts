import { button, link } from "./support/controls";
import { expect, expectAccessible, signIn, test, unique } from "./support/test";

test("a rollback says what became of each article, and leaves out the unticked", async ({
  page,
  otherPage,
  admin,
  publish,
}) => {
  const hijacked = await otherPage();
  const vandal = await signIn(hijacked, "editor");
  const [moved, deleted, tangled, spared] = await Promise.all(
    ["Moved", "Removed", "Tangled", "Spared"].map((title) =>
      publish(`# ${title}\n\nText.\n`),
    ),
  );

  async function vandalise(method: string, path: string, data?: unknown) {
    await expect(
      await hijacked.request.fetch(`/api/v1/articles${path}`, { method, data }),
    ).toBeOK();
  }

  const edit = (source, baseRevision = 1) => ({ source, baseRevision });

  await vandalise("POST", "", { slug: unique("tests/spam"), source: "# Spam" });
  await vandalise("POST", `/${moved.id}/rename`, {
    slug: unique("tests/pills"),
  });
  await vandalise("DELETE", `/${deleted.id}`);
  await vandalise("PUT", `/${spared.id}`, edit("# Spared\n\nBetter.\n"));
  await vandalise("PUT", `/${tangled.id}`, edit("# Tangled\n\nPills.\n"));
  await admin.put(`articles/${tangled.id}`, {
    data: edit("# Tangled\n\nTea.\n", 2),
  });

  const rows = page
    .getByRole("list", { name: "Articles" })
    .getByRole("listitem");

  await signIn(page, "admin");
  await page.goto(`/admin/people/${vandal.id}/rollback`);
  await expect(button(page, "Roll back")).toBeEnabled();
  await page.getByLabel("Spared").uncheck();
  await button(page, "Roll back").click();
  await button(page, "Roll back now").click();

  await expect(page.getByText(/^Done: /)).toHaveText(
    "Done: 1 article deleted, 1 article restored, 1 article moved back, 1 article left for you to check.",
  );
  await expect(rows).toHaveCount(4);

  for (const line of [
    /^SpamDeleted/,
    /^RemovedRestored/,
    /^MovedMoved back/,
    /^TangledNeeds a hand.*Revision 2 stays/,
  ]) {
    await expect(rows.filter({ hasText: line })).toBeVisible();
  }

  await expect(link(rows, "Moved")).toHaveAttribute("href", moved.url);
  await expectAccessible(page);
  expect(
    (await (await admin.get(`articles/${spared.id}`)).json()).source,
  ).toContain("Better.");
});

test("a block keeps its length when its reason is changed, and can be lifted", async ({
  page,
  otherPage,
  admin,
}) => {
  const member = await otherPage();
  const { id, email, password } = await signIn(member, "contributor");
  const tryToSignIn = () =>
    member.request.post("/api/v1/session", { data: { email, password } });

  await admin.put(`users/${id}/block`, {
    data: { until: null, reason: "Spam" },
  });
  await signIn(page, "admin");
  await page.goto(`/admin/people/${id}`);
  await button(page, "Change the block").click();
  await page.getByLabel("Reason").fill("Adverts");
  await button(page, "Save the block").click();
  await expect(
    page.getByText("Blocked for good. Reason: Adverts"),
  ).toBeVisible();
  expect((await tryToSignIn()).status()).toBe(403);

  await button(page, "Unblock").click();
  await button(page, "Lift the block").click();
  await expect(button(page, "Block")).toBeVisible();
  await expect(await tryToSignIn()).toBeOK();
});
