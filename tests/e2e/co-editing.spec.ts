import { button } from "./support/controls";
import {
  expectSource,
  readPublished,
  sourceOf,
  typeAt,
} from "./support/editor";
import { expect, expectAccessible, signIn, test } from "./support/test";

test("two people type at once, one goes offline and returns, and both texts are published", async ({
  page,
  otherPage,
  publish,
  admin,
  expectedErrors,
}) => {
  const { id, slug, url } = await publish("Middle.");
  const guest = await otherPage();
  const owner = await signIn(page, "editor");
  const { name } = await signIn(guest, "contributor");

  expectedErrors.push(/ERR_INTERNET_DISCONNECTED|ERR_FAILED|WebSocket/);

  await page.goto(`/edit/${slug}`);
  await button(page, "Share").click();
  await button(page, "Get invitation link").click();

  const link = await page.getByLabel("Invitation link").inputValue();

  await expectAccessible(page);
  await button(page, "Done").click();
  await guest.goto(link);
  await expectAccessible(guest);
  await button(guest, "Join the draft").click();
  await expect(page.getByRole("list", { name: "Here now" })).toContainText(
    name,
  );

  await Promise.all([
    typeAt(page, "Home", "First. "),
    typeAt(guest, "End", " Last."),
  ]);
  await expectSource(page, "First. Middle. Last.");
  await expectSource(guest, "First. Middle. Last.");
  await expect(sourceOf(guest).locator(".cm-ySelectionInfo")).toHaveText(
    owner.name,
  );
  await expectAccessible(guest);

  await test.step("undo takes back only one's own typing", async () => {
    // Typing within half a second is one step of undo.
    await page.waitForTimeout(600);
    await page.keyboard.insertText("Oops. ");
    await expectSource(guest, "First. Oops. Middle. Last.");
    await guest.keyboard.insertText("!");
    await expectSource(page, "First. Oops. Middle. Last.!");
    await page.keyboard.press("ControlOrMeta+z");
    await expectSource(guest, "First. Middle. Last.!");
  });

  await button(page, `Go to ${name}`).click();
  await expect(sourceOf(page)).toBeFocused();

  await test.step("typing offline merges, even after closing the page", async () => {
    const address = guest.url();

    await guest.context().setOffline(true);
    await expect(guest.getByText("You can keep writing.")).toBeVisible();
    await typeAt(guest, "End", " Offline.");
    await expectSource(guest, "First. Middle. Last.! Offline.");
    await typeAt(page, "Home", "Online. ");
    await expect(
      guest.getByText("Kept in this browser", { exact: true }),
    ).toBeVisible();
    await expectSource(page, "Online. First. Middle. Last.!");

    await guest.goto("about:blank");
    await guest.context().setOffline(false);
    await guest.goto(address);
    await expectSource(page, "Online. First. Middle. Last.! Offline.");
  });

  await button(page, "Save").click();
  await expect(page).toHaveURL(url);
  await expect(guest.getByText(`${owner.name} published`)).toBeVisible();

  const revisions = await (await admin.get(`articles/${id}/revisions`)).json();

  expect(revisions.items[0].coAuthors).toMatchObject([{ name }]);
  expect(await readPublished(admin, id)).toBe(
    "Online. First. Middle. Last.! Offline.",
  );

  await test.step("without a socket the guest carries on, with a contributor's rights", async () => {
    await guest.routeWebSocket(/\/collab/, (socket) => socket.close());
    await guest.reload();
    await typeAt(guest, "End", " More.");
    await expect(sourceOf(guest)).toContainText("More.");
    await expect(guest.getByText("Draft saved · shared")).toBeVisible();
    await button(guest, "Save").click();
    await expect(guest).toHaveURL(/\/review\/[\w-]+$/);
  });
});

test("a conflict is resolved hunk by hunk, one of them by hand", async ({
  page,
  publish,
  admin,
  expectedErrors,
}) => {
  const lines = (...words) => words.map((word) => `${word}\n`).join("\n");
  const { id, slug, url } = await publish(lines("Red", "Same", "Cat", "End"));

  expectedErrors.push(/status of 409/);

  await signIn(page, "editor");
  await page.goto(`/edit/${slug}`);
  await sourceOf(page).fill(lines("Blue", "Same", "Dog", "End"));
  await admin.put(`articles/${id}`, {
    data: {
      source: lines("Green", "Same", "Owl", "End", "New"),
      baseRevision: 1,
    },
  });
  await button(page, "Save").click();

  const first = page.getByRole("group", { name: "Conflict 1 of 2" });
  const second = page.getByRole("group", { name: "Conflict 2 of 2" });

  await expect(first.getByRole("figure", { name: "Yours" })).toContainText(
    "Blue",
  );
  await expect(first.getByRole("figure", { name: "Theirs" })).toContainText(
    "Green",
  );
  await first.getByLabel("Result").fill("Turquoise");
  await expect(button(page, "Save merged text")).toBeDisabled();
  await expectAccessible(page);

  // Leaving the dialog loses neither the draft nor what was written in it.
  await page.keyboard.press("Escape");
  await expectSource(page, lines("Blue", "Same", "Dog", "End"));
  await button(page, "Save").click();
  await second.getByRole("button", { name: "Keep both" }).click();
  await button(page, "Save merged text").click();

  await expect(page).toHaveURL(url);
  expect(await readPublished(admin, id)).toBe(
    lines("Turquoise", "Same", "Owl\nDog", "End", "New"),
  );
});
