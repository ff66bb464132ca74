import { randomInt } from "node:crypto";
import type { Page } from "@playwright/test";
import {
  expect,
  expectAccessible,
  PHONE,
  signIn,
  test as base,
} from "./support/test";

/** Letters only, and too far from any other word to be taken for a typo. */
function inventWord() {
  return Array.from(
    { length: 12 },
    () => "bcdfghjklmnpqrtvwxz"[randomInt(19)],
  ).join("");
}

const TIMED = '```js run\nit("runs", () => sinon.spy());\n```';

// One set of articles serves all the tests of a worker.
let shelf: string;

const test = base.extend<{ word: string }>({
  word: async ({ publish, admin }, provide) => {
    if (!shelf) {
      const word = inventWord();
      const add = (name: string, matter: string, body: string) =>
        publish(
          `---\ntitle: ${name}\n${matter}\n---\n\n${body}`,
          `${word}/${name.toLowerCase().replace(" ", "-")}`,
        );

      await add(
        `Zebra ${word}`,
        `kind: cheatsheet\ntags: [${word}-tag]`,
        "| Call | Use |\n|-|-|\n| spy | watch |\n| stub | steer |",
      );
      await add(
        "Aardvark",
        "kind: pattern",
        `Red green.\n\n## About ${word}\n\nGreen red.\n\n${TIMED}`,
      );

      for (let number = 10; number < 31; number++) {
        await add(`Filler ${number}`, "", `Mentions ${word} once.`);
      }

      await expect
        .poll(
          async () =>
            (await (await admin.get(`search?q=${word}`)).json()).total,
          { timeout: 60_000 },
        )
        .toBe(23);
      shelf = word;
    }

    await provide(shelf);
  },
});

const field = (page: Page) =>
  page.getByRole("combobox", { name: "Search the wiki" });
const results = (page: Page) =>
  page.getByRole("list", { name: "Results" }).getByRole("listitem");
const group = (page: Page, name: string) =>
  page.getByRole("listbox").getByRole("group", { name });

/** The account's corner fills in once the page's script runs. */
async function open(page: Page, url: string) {
  const session = page.waitForResponse("**/api/v1/session");

  await page.goto(url);
  await session;
}

test("autocomplete groups and emphasises its matches, and works by keyboard", async ({
  page,
  word,
}) => {
  await open(page, "/sign-in");
  await page.keyboard.press("Control+k");
  await page.keyboard.type(word.slice(0, -2));

  await expect(group(page, "Articles").locator("mark").first()).toHaveText(
    word,
  );
  await expect(group(page, "Tags").getByRole("option")).toHaveText(
    `${word}-tag`,
  );
  await expect(page.getByRole("search").getByRole("status")).toHaveText(
    "23 results",
  );
  await expectAccessible(page);

  await page.keyboard.press("Escape");
  await expect(field(page)).toHaveAttribute("aria-expanded", "false");
  await page.keyboard.press("ArrowDown");

  const section = group(page, "Sections").getByRole("option");

  await expect(section).toContainText("Aardvark");

  while ((await section.getAttribute("aria-selected")) === "false") {
    await page.keyboard.press("ArrowDown");
  }

  await expect(field(page)).toHaveAttribute(
    "aria-activedescendant",
    await section.getAttribute("id"),
  );

  const isIgnored = await field(page).evaluate((input) =>
    input.dispatchEvent(
      new KeyboardEvent("keydown", {
        key: "Enter",
        isComposing: true,
        cancelable: true,
      }),
    ),
  );

  expect(isIgnored).toBe(true);
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(`/wiki/${word}/aardvark#about-${word}`);
});

test("a late answer is dropped, and a failed one is explained", async ({
  page,
  word,
  expectedErrors,
}) => {
  let release;
  const late = new Promise((resolve) => (release = resolve));

  expectedErrors.push(/ERR_FAILED/);
  await page.route("**/suggest?q=filler", (route) =>
    late.then(() => route.continue()),
  );
  await page.route("**/suggest?q=offline", (route) => route.abort());
  await open(page, "/sign-in");

  const asked = page.waitForRequest("**/suggest?q=filler");

  await page.keyboard.press("/");
  await page.keyboard.type("filler");
  await asked;
  await expect(page.getByRole("search").getByRole("status")).toHaveText(
    "Searching…",
  );

  await field(page).fill(`zebra ${word}`);
  await expect(
    page.getByRole("option", { name: "See 1 result" }),
  ).toBeVisible();
  release();
  await (await asked).response();
  await expect(page.getByRole("option", { name: /Filler/ })).toHaveCount(0);

  await field(page).fill("offline");
  await expect(page.getByRole("search").getByRole("status")).toContainText(
    "cannot be reached",
  );
});

test("on a phone search fills the screen, with clear, cancel, a scope chosen first and a busy state", async ({
  page,
  word,
}) => {
  await page.setViewportSize(PHONE);
  await open(page, "/sign-in");

  const opener = page.getByRole("link", { name: "Search" });

  await opener.click();
  await page.keyboard.type("mistake");
  await page.getByRole("button", { name: "Clear search" }).click();
  await expect(field(page)).toHaveValue("");
  await expect(field(page)).toBeFocused();

  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(field(page)).toBeHidden();
  await expect(opener).toBeFocused();

  await opener.click();
  await page.getByRole("button", { name: "Patterns" }).click();
  await page.keyboard.type(word);
  await expect(page.getByRole("button", { name: "Guides 21" })).toBeVisible();
  await expectAccessible(page);

  const isCovered = await page.evaluate(() =>
    Boolean(
      document.elementFromPoint(180, innerHeight - 5).closest("[role=search]"),
    ),
  );

  expect(isCovered).toBe(true);

  // An answer without content leaves the page as it is while it waits.
  await page.route("**/search?*", (route) => route.fulfill({ status: 204 }), {
    times: 1,
  });
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Searching" }).click();

  await expect(page).toHaveURL(`/search?q=${word}&scope=pattern`);
  await expect(results(page)).toHaveText([/Aardvark/]);
});

test("results are scoped, sorted, filtered and viewed through the URL", async ({
  page,
  word,
}) => {
  await open(page, `/search?q=${word}`);
  await expect(results(page).first()).toContainText("Zebra");
  await expect(page.getByRole("link", { name: "Relevance" })).toHaveAttribute(
    "aria-current",
    "true",
  );

  await page.getByRole("link", { name: "Title" }).click();
  await expect(results(page).first()).toContainText(`AardvarkAbout ${word}`);
  await expect(page.getByRole("link", { name: "Title" })).toHaveAttribute(
    "aria-current",
    "true",
  );

  await page.getByRole("link", { name: "Grid view" }).click();
  await expect(page.getByRole("list", { name: "Results" })).toHaveCSS(
    "display",
    "grid",
  );

  await page.getByRole("checkbox", { name: "sinon 1" }).check();
  await expect(page).toHaveURL(
    `/search?q=${word}&sort=title&library=sinon&view=grid`,
  );
  await expect(results(page)).toHaveCount(1);
  await expectAccessible(page);

  await page.getByRole("link", { name: "Remove Library: sinon" }).click();
  await page.getByRole("link", { name: "Cheatsheets 1" }).click();
  await expect(results(page)).toHaveText([/Zebra/]);

  await page.getByRole("link", { name: "Reference 0" }).click();
  await page.getByRole("link", { name: "Search the whole wiki" }).click();
  await expect(page.getByText("23 results", { exact: true })).toBeVisible();
});

test("on a phone filters are in a drawer, more results load, and Back restores the place", async ({
  page,
  word,
}) => {
  await page.setViewportSize(PHONE);
  await open(page, `/search?q=${word}`);
  await expect(page.getByRole("checkbox")).toHaveCount(0);

  await page.getByRole("button", { name: "Filters" }).click();
  await page.getByRole("checkbox", { name: "Guides 21" }).check();
  await expect(
    page.getByRole("button", { name: "Show 21 results" }),
  ).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Show 21 results" }).click();
  await expect(page.getByRole("link", { name: "Remove Guides" })).toBeVisible();

  await expect(results(page)).toHaveCount(20);
  await page.getByRole("link", { name: "Load more" }).click();
  await results(page).nth(20).getByRole("link").click();
  await expect(page).toHaveURL(/\/wiki\//);

  await page.goBack();
  await expect(results(page).nth(20)).toBeInViewport();
  await expect(field(page)).toHaveValue(word);
});

test("recent searches are kept in the browser, and can be removed", async ({
  page,
}) => {
  for (const q of ["first", "second", "third"]) {
    await open(page, `/search?q=${q}`);
  }

  await page.getByRole("button", { name: "Clear search" }).click();
  await expect(group(page, "Recent").getByRole("option")).toHaveText([
    "third",
    "second",
    "first",
  ]);

  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Delete");
  await open(page, "/search");

  const recent = page.getByRole("region", { name: "Recent searches" });

  await recent.getByRole("button", { name: "Remove first" }).click();
  await expect(recent.getByRole("link")).toHaveText(["second"]);
});

test("a saved search keeps its scope and order, counts new matches, and is renamed and deleted", async ({
  page,
  publish,
}) => {
  const word = inventWord();

  await signIn(page, "contributor");
  await open(page, `/search?q=${word}&scope=guide&sort=title`);
  await page.getByRole("button", { name: "Save search" }).click();
  await page.getByLabel("Name").fill("Watched");
  await page.getByLabel("Alert me").check();
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(
    page.getByRole("link", { name: "Saved", exact: true }),
  ).toBeVisible();

  await publish(`About ${word}.`);
  await expect
    .poll(
      async () =>
        (await (await page.request.get("/api/v1/saved-searches")).json())
          .items[0].newCount,
      { timeout: 60_000 },
    )
    .toBe(1);

  await open(page, "/search/saved");
  await expect(page.getByText("1 new")).toBeVisible();
  await expect(
    page.getByRole("button", { name: "Alert for Watched" }),
  ).toHaveAttribute("aria-pressed", "true");
  await expectAccessible(page);

  await field(page).click();
  await group(page, "Saved")
    .getByRole("option", { name: "Watched 1 new" })
    .click();
  await expect(page).toHaveURL(/scope=guide&sort=title/);
  await page.getByRole("link", { name: "Saved", exact: true }).click();

  await page.getByRole("button", { name: "Rename Watched" }).click();
  await page.getByRole("textbox", { name: "Name" }).fill("Renamed");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("link", { name: "Renamed" })).toBeVisible();
  await expect(page.getByText("1 new")).toBeHidden();

  await page.getByRole("button", { name: "Delete Renamed" }).click();
  await page.getByRole("button", { name: "Delete", exact: true }).click();
  await expect(page.getByText("No saved searches")).toBeVisible();
});

test("article lists and cheatsheet tables narrow as one types", async ({
  page,
  word,
}) => {
  await open(page, `/wiki/${word}`);
  await page.getByRole("searchbox", { name: "Filter articles" }).fill("aard");
  await expect(page.locator("li[data-filter]:visible")).toHaveText([
    /Aardvark/,
  ]);
  await expect(page.getByText("1 of 23")).toBeVisible();

  await open(page, `/wiki/${word}/zebra-${word}`);
  await page.getByRole("searchbox", { name: "Filter tables" }).fill("STEER");
  await expect(page.getByRole("row")).toHaveText([/Call/, /stub/]);
});

test("an admin turns a query that found nothing into a synonym", async ({
  page,
  word,
}) => {
  const missing = inventWord();

  await signIn(page, "admin");
  await page.goto(`/search?q=${missing}`);
  await expect(page.getByText(`Nothing matches “${missing}”`)).toBeVisible();

  await open(page, "/admin/search");
  await expectAccessible(page);
  await page.getByRole("button", { name: `Dismiss ${missing}` }).click();
  await expect(page.getByRole("link", { name: missing })).toBeHidden();

  const groups = page.getByLabel("Groups");

  await groups.fill(`${await groups.inputValue()}\n${missing}, about ${word}`);
  await page.getByRole("button", { name: "Save synonyms" }).click();

  await expect
    .poll(
      async () =>
        (await (await page.request.get(`/api/v1/search?q=${missing}`)).json())
          .hits,
      { timeout: 60_000 },
    )
    .toMatchObject([{ title: "Aardvark" }]);
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the header's form, the filters and the advanced form all search", async ({
    page,
    word,
  }) => {
    await page.goto("/sign-in");
    await field(page).fill(word);
    await page.keyboard.press("Enter");
    await page.getByRole("link", { name: "Load more" }).click();
    await expect(results(page)).toHaveCount(23);

    await page.getByRole("checkbox", { name: "Has runnable examples" }).check();
    await page.getByRole("button", { name: "Apply filters" }).click();
    await expect(results(page)).toHaveCount(1);

    await page.goto("/search/advanced");
    await page.getByLabel("Words", { exact: true }).fill("red");
    await page.getByLabel("Exact phrase").fill("green red");
    await page.getByLabel("Without these words").fill("zebra, filler");
    await page.getByLabel("Section").fill(word);
    await page.getByLabel("Updated since").fill("2020-01-01");
    await page.getByRole("button", { name: "Find articles" }).click();

    await expect(field(page)).toHaveValue('red "green red" -zebra -filler');
    await expect(results(page)).toHaveText([/Aardvark/]);
  });

  test("a wrong address is explained, and the OpenSearch description leads to results", async ({
    page,
    word,
  }) => {
    const description = await (
      await page.request.get("/opensearch.xml")
    ).text();
    const [, template] = /type="text\/html".* template="(.*?)"/.exec(
      description,
    );

    await page.goto(`${template.replace("{searchTerms}", word)}&since=soon`);
    await expect(page.getByRole("alert")).toContainText("must be a day");
    await expect(results(page)).toHaveCount(20);
  });
});
