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
  await page.getByRole("button", { name: "More", exact: true }).click();
  await page.getByRole("button", { name: item }).click();

  return page.getByRole("dialog");
}

test("an admin compares revisions, restores one and hides another", async ({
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

  await page.getByRole("button", { name: "Compare selected" }).click();

  const [removed, added] = [
    page.getByRole("deletion"),
    page.getByRole("insertion"),
  ];
  const drop = async () =>
    (await added.boundingBox()).y - (await removed.boundingBox()).y;

  await expect(removed).toHaveText("five");
  await expect(added).toHaveText("hunter2");
  expect(await drop()).toBeGreaterThan(0);
  await page.getByLabel("Side by side").check();
  expect(await drop()).toBe(0);
  await expectAccessible(page);

  await page.getByRole("link", { name: "Revision 1" }).click();
  await expect(page.getByText("This is an old revision.")).toBeVisible();
  await expect(page.locator("meta[name=robots]")).toHaveAttribute(
    "content",
    "noindex",
  );
  await page.getByRole("button", { name: "Restore revision 1" }).click();
  await page
    .getByRole("dialog")
    .getByRole("button", { name: "Restore" })
    .click();
  await expect(page).toHaveURL(url);
  await expect(page.getByText("for five minutes")).toBeVisible();

  await page.goto(`/history/${slug}`);
  await page.getByRole("button", { name: "Hide revision 2" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Hide" }).click();
  await expect(page.getByText("Hidden by an admin")).toBeVisible();

  for (const path of [
    `/history/${slug}`,
    `/diff/${slug}?from=2`,
    `/blame/${slug}?revision=2`,
    `/revisions/${id}/2`,
    `/changes.atom?articleId=${id}`,
  ]) {
    const response = await page.request.get(path);

    await expect(response).toBeOK();
    expect(await response.text(), path).not.toMatch(/hunter2|Leak/);
  }
});

test("an editor renames an article, deletes it and undoes that", async ({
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

  const restore = page.getByRole("button", { name: `Restore ${moved}` });

  await restore.click();
  await expect(restore).toBeHidden();
  await page.goto(url);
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

  for (const path of [`/blame/${slug}`, `/links/${slug}`, "/wanted", "/tags"]) {
    await page.goto(path);
    await expectAccessible(page);
  }
});
