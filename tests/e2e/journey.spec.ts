import { createMailServer } from "../support/mail-server";
import { createOidcProvider } from "../support/oidc-provider";
import { startWiki } from "../support/wiki-process";
import { newCredentials } from "./support/accounts";
import { button, link } from "./support/controls";
import { expect, expectAccessible, test } from "./support/test";

const EXAMPLE = `

## One more example

\`\`\`js run
it("was added in the browser", () => expect(2 + 2).to.equal(4));
\`\`\`
`;

const mail = createMailServer();
const oidc = createOidcProvider();

let wiki;

// A wiki of its own: the journey begins before there is an admin, and the
// shared wiki has neither mail nor single sign-on.
test.beforeAll(async () => {
  await Promise.all([mail.start(), oidc.start()]);
  wiki = await startWiki({
    env: { CHROME_PATH: "none", ...mail.env(), ...oidc.env() },
  });
  oidc.register(wiki.url);
});

test.afterAll(async () => {
  await wiki?.stop();
  await Promise.all([mail.stop(), oidc.stop()]);
});

test("a newcomer creates the admin, finds a page despite a typo, adds an example and runs it", async ({
  page,
}) => {
  const { name, email, password } = newCredentials("admin");

  await page.goto(wiki.setupUrl);
  await expectAccessible(page);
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
  await expect(page.getByRole("combobox")).toBeFocused();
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

test("someone from single sign-on gets a password by mail, connects and disconnects, and unsubscribes", async ({
  page,
  playwright,
}) => {
  const password = "a new password";

  async function followMail(path: string) {
    await expect.poll(() => mail.findLink(path)).toBeDefined();
    await page.goto(mail.findLink(path));
    await expectAccessible(page);
  }

  await page.goto(`${wiki.url}/account`);
  await button(page, "Continue with Acme").click();
  await link(page, "reset link").click();
  await page.getByLabel("Email").fill("visitor@example.com");
  await button(page, "Send the link").click();
  await expect(page.getByText("a link is on its way")).toBeVisible();
  await expectAccessible(page);

  await followMail("/reset-password");
  await page.getByLabel("New password").fill(password);
  await button(page, "Set password").click();
  await expect(link(page, "Sign in with it")).toBeFocused();

  await page.goto(`${wiki.url}/account`);
  await page.getByLabel("Email").fill("visitor@example.com");
  await page.getByLabel("Password").fill(password);
  await button(page, "Sign in").click();
  await button(page, "Connect").click();
  await button(page, "Disconnect").click();
  await button(page.getByRole("dialog"), "Disconnect").click();
  await expect(button(page, "Connect")).toBeVisible();

  const other = await playwright.request.newContext({ baseURL: wiki.url });
  const { items } = await (await other.get("/api/v1/articles?limit=1")).json();

  await other.post("/api/v1/users", { data: newCredentials("contributor") });
  await expect(
    await other.post(`/api/v1/articles/${items[0].id}/comments`, {
      data: { source: "Welcome, @dr-visitor" },
    }),
  ).toBeOK();
  await other.dispose();

  await followMail("/unsubscribe");
  await button(page, "Unsubscribe").click();
  await link(page, "Your account page").click();
  await expect(page.getByRole("switch")).not.toBeChecked();
});
