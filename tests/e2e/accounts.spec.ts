import { newCredentials } from "./support/accounts";
import { expect, signIn, test } from "./support/test";

test("a reader signs up from where they were, signs out, and signs in after a slip", async ({
  page,
  expectedErrors,
}) => {
  const { name, email, password } = newCredentials("contributor");
  const accountMenu = page.getByRole("button", { name: `Account: ${name}` });

  await page.goto("/edit/guides/first-test");
  await page.getByRole("link", { name: "Sign up" }).click();
  await page.getByLabel("Name").fill(name);
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Create account" }).click();
  await expect(page).toHaveURL("/edit/guides/first-test");

  await accountMenu.click();
  await page.getByRole("button", { name: "Sign out" }).click();
  await expect(page).toHaveURL("/");
  await page.getByRole("link", { name: "Sign in" }).click();

  expectedErrors.push(/401/);
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill("not the password");
  await page.getByRole("button", { name: "Sign in" }).click();
  await expect(page.getByText("the password is wrong")).toBeVisible();

  await page.getByLabel("Password").fill(password);
  await page.keyboard.press("Enter");
  await expect(accountMenu).toBeVisible();
});

test("a member makes an API token and revokes it", async ({
  page,
  request,
}) => {
  await signIn(page, "contributor");
  await page.goto("/account");
  await page.getByLabel("Token name").fill("Laptop");
  await page.getByRole("button", { name: "Create token" }).click();

  const token = await page.getByText(/^gb_/).textContent();
  const use = () =>
    request.get("/api/v1/tokens", {
      headers: { authorization: `Bearer ${token}` },
    });

  expect((await use()).status()).toBe(200);

  await page.getByRole("button", { name: "Revoke Laptop" }).click();
  await page.getByRole("button", { name: "Revoke token" }).click();
  await expect(page.getByText("No tokens yet")).toBeVisible();

  expect((await use()).status()).toBe(401);
});
