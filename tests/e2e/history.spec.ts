import { button, link } from "./support/controls";
import { readPublished } from "./support/editor";
import { activate, openDialog } from "./support/keyboard";
import {
  expect,
  expectAccessible,
  PHONE,
  signIn,
  test,
  unique,
} from "./support/test";

const TEXT =
  "# Brewing\n\nSteep the tea for five minutes.\n\n## Serving\n\nPour.\n";

async function choose(page, item: string) {
  // The account menu shows that the page is interactive.
  await expect(page.getByRole("button", { name: /^Account/ })).toBeVisible();
  await button(page, "More").click();
  await page.getByRole("button", { name: item }).click();

  return page.getByRole("dialog");
}

test("by keyboard, an admin compares revisions, restores one and hides another", async ({
  page,
  admin,
  publish,
}) => {
  const { id, slug, url } = await publish(TEXT);
  const source = TEXT.replace("five", "hunter2");

  await admin.put(`articles/${id}`, {
    data: { source, baseRevision: 1, summary: "Leak" },
  });
  await signIn(page, "admin");
  await page.goto(`/history/${slug}`);
  await expectAccessible(page);

  await activate(button(page, "Compare selected"));

  const [removed, added] = [
    page.getByRole("deletion"),
    page.getByRole("insertion"),
  ];
  const drop = async () =>
    (await added.boundingBox()).y - (await removed.boundingBox()).y;

  await expect(removed).toHaveText("five");
  await expect(added).toHaveText("hunter2");
  await expect.poll(drop).toBeGreaterThan(0);
  await activate(page.getByLabel("Unified"), "ArrowRight");
  await expect.poll(drop).toBe(0);
  await expectAccessible(page);

  await expect(button(page, "Restore revision 1")).toBeVisible();
  await activate(link(page, "Revision 1"));
  await expect(page.getByText("This is an old revision.")).toBeVisible();
  await expect(page.locator("meta[name=robots]")).toHaveAttribute(
    "content",
    "noindex",
  );
  await expectAccessible(page);
  await openDialog(button(page, "Restore revision 1"));
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(url);
  await expect(page.getByText("for five minutes")).toBeVisible();

  await page.goto(`/history/${slug}`);
  await activate(
    button(await openDialog(button(page, "Hide revision 2")), "Hide"),
  );
  await expect(page.getByText("Hidden by an admin")).toBeVisible();
  await expect(button(page, "Unhide revision 2")).toBeFocused();

  for (const [path, status] of Object.entries({
    [`/history/${slug}`]: 200,
    [`/diff/${slug}?from=2`]: 410,
    [`/blame/${slug}?revision=2`]: 410,
    [`/revisions/${id}/2`]: 410,
    [`/changes.atom?articleId=${id}`]: 200,
  })) {
    const response = await page.request.get(path);

    expect(response.status(), path).toBe(status);
    expect(await response.text(), path).not.toMatch(/hunter2|Leak/);
  }
});

test("an editor undoes one edit and keeps a later one, or is told why not", async ({
  page,
  admin,
  publish,
  expectedErrors,
}) => {
  const { id, slug, url } = await publish(TEXT);
  const dialog = page.getByRole("dialog");
  let source = TEXT;

  for (const [index, [from, to]] of [
    ["five", "fifty"],
    ["Pour", "Stir"],
    ["Stir", "Sip"],
  ].entries()) {
    source = source.replace(from, to);
    await admin.put(`articles/${id}`, {
      data: { source, baseRevision: index + 1 },
    });
  }

  expectedErrors.push(/409/);
  await signIn(page, "editor");
  await page.goto(`/history/${slug}`);
  await button(page, "Undo revision 3").click();
  await button(dialog, "Undo").click();
  await expect(dialog).toContainText("A later edit changed the same passage");
  await button(dialog, "Cancel").click();

  await button(page, "Undo revision 2").click();
  await button(dialog, "Undo").click();
  await expect(page).toHaveURL(url);
  expect(await readPublished(admin, id)).toBe(TEXT.replace("Pour", "Sip"));
});

test("an editor renames an article, deletes it, frees its address and restores it", async ({
  page,
  publish,
  expectedErrors,
}) => {
  const { slug, url } = await publish(TEXT);
  const moved = unique("tests/été");
  const encoded = encodeURI(moved);

  expectedErrors.push(/404/);
  await signIn(page, "editor");
  await page.goto(url);

  const dialog = await choose(page, "Rename");

  await dialog.getByLabel("New address").fill(moved);
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "Rename" }).click();
  await expect(page).toHaveURL(`/wiki/${encoded}`);

  for (const path of ["/wiki/*.md", "/edit/*", "/history/*", "/diff/*?to=1"]) {
    const response = await page.request.get(path.replace("*", slug), {
      maxRedirects: 0,
    });

    expect([response.status(), response.headers().location]).toEqual([
      307,
      path.replace("*", encoded),
    ]);
  }

  await page.goto(`${url}#serving`);
  await expect(page).toHaveURL(`/wiki/${encoded}#serving`);

  await (
    await choose(page, "Delete")
  )
    .getByRole("button", { name: "Delete" })
    .click();
  await expect(
    page.getByRole("heading", { name: "This article was deleted" }),
  ).toBeVisible();

  await page.getByRole("link", { name: "Deleted articles" }).click();
  await expectAccessible(page);

  await button(page, `Free address ${moved}`).click();
  await button(page.getByRole("dialog"), "Free address").click();
  await button(page, `Restore deleted/${moved}`).click();
  await expect(page).toHaveURL(`/wiki/deleted/${encoded}`);
  await expect(page.getByRole("heading", { name: "Brewing" })).toBeVisible();
});

test("a reader on a phone follows tags, authors, changes and missing links", async ({
  page,
  publish,
  expectedErrors,
}) => {
  const tag = unique("c++/100% é");
  const wanted = unique("tests/wanted");
  const { slug, url } = await publish(
    `---\ntitle: Tagged one\ntags: ["${tag}"]\n---\n\nSee [the rest](/wiki/${wanted}).`,
  );

  expectedErrors.push(/404/);
  await page.setViewportSize(PHONE);
  await page.goto(url);
  await page.getByRole("link", { name: tag }).click();
  await page.getByRole("link", { name: "Tagged one" }).click();
  await page.getByRole("link", { name: "the rest" }).click();
  await expect(
    page.getByRole("link", { name: "Create this article" }),
  ).toHaveAttribute("href", `/new?${new URLSearchParams({ slug: wanted })}`);

  await page.goto("/changes");
  await page.getByText("Filters").click();
  await page.getByLabel("Tag", { exact: true }).fill(tag);
  await page.getByRole("button", { name: "Apply" }).click();

  const changes = page
    .getByRole("list", { name: "Changes" })
    .getByRole("listitem");

  await expect(changes).toHaveText([/Tagged one/]);
  await expectAccessible(page);

  const feed = await page
    .getByRole("link", { name: "Atom feed" })
    .getAttribute("href");
  const titles = await page.evaluate(async (href) => {
    const xml = new DOMParser().parseFromString(
      await (await fetch(href)).text(),
      "application/xml",
    );

    return [...xml.querySelectorAll("entry > title, parsererror")].map(
      (node) => node.textContent,
    );
  }, feed);

  expect(titles).toEqual(["Created: Tagged one"]);

  await changes.getByRole("link").last().click();
  await expect(
    page.getByRole("heading", { name: "Contributions" }),
  ).toBeVisible();

  for (const path of [`/blame/${slug}`, `/links/${slug}`]) {
    await page.goto(path);
    await expectAccessible(page);
  }
});
