import { startWiki } from "../support/wiki-process";
import { newCredentials } from "./support/accounts";
import { expect, test } from "./support/test";

const EXAMPLE = `

## One more example

\`\`\`js run
it("was added in the browser", () => expect(2 + 2).to.equal(4));
\`\`\`
`;

let wiki;

// A wiki of its own, since the journey begins before there is an admin.
test.beforeAll(async () => {
  wiki = await startWiki({ env: { CHROME_PATH: "none" } });
});

test.afterAll(() => wiki?.stop());

test("a newcomer creates the admin, finds a page despite a typo, adds an example and runs it", async ({
  page,
}) => {
  const { name, email, password } = newCredentials("admin");

  await page.goto(wiki.setupUrl);
  await page.getByLabel("Name").fill(name);
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Create account" }).click();
  await expect(
    page.getByRole("button", { name: `Account: ${name}` }),
  ).toBeVisible();

  await expect
    .poll(async () =>
      (await page.request.get(`${wiki.url}/api/v1/health`)).json(),
    )
    .toMatchObject({ search: "meilisearch", pendingJobs: { index: 0 } });

  await page.keyboard.press("/");
  await page.getByRole("combobox").fill("fake timrs");
  await page
    .getByRole("option", { name: /Controlling time/ })
    .first()
    .click();
  await expect(page).toHaveURL(/\/wiki\/guides\/controlling-time/);

  await page.getByRole("link", { name: "Edit", exact: true }).click();
  await page.getByRole("textbox", { name: "Article source" }).focus();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.insertText(EXAMPLE);
  await expect(
    page
      .getByRole("region", { name: "Preview" })
      .getByRole("heading", { name: "One more example" }),
  ).toBeVisible();

  await page.getByLabel("Edit summary").fill("Add an example");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page).toHaveURL(/\/wiki\/guides\/controlling-time/);

  const example = page
    .getByRole("group", { name: /^Example/ })
    .filter({ hasText: "was added in the browser" });

  await example.getByRole("button", { name: "Run" }).click();
  await expect(example.getByRole("status")).toContainText("1 passing");

  await page.getByRole("link", { name: "History", exact: true }).click();
  await expect(
    page.getByRole("list", { name: "Revisions" }).getByRole("listitem").first(),
  ).toContainText("Add an example");

  await page.goto(wiki.setupUrl);
  await expect(page.getByText("the link no longer works")).toBeVisible();
});
