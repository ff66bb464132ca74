import { button } from "./support/controls";
import {
  expectSource,
  readPublished,
  sourceOf,
  typeAt,
} from "./support/editor";
import {
  expect,
  expectAccessible,
  PHONE,
  signIn,
  test,
  unique,
} from "./support/test";

const DRAFTS = "**/api/v1/drafts/*";

test("a draft survives a reload, a 503, a second tab and an expired sign-in, and stays its author's", async ({
  page,
  context,
  publish,
  admin,
  expectedErrors,
}) => {
  const { id, slug, url } = await publish("Start.");
  const { email, password } = await signIn(page, "editor");

  expectedErrors.push(/status of (401|503)/);

  await page.goto(`/edit/${slug}`);
  await typeAt(page, "End", " One.");
  await expectSource(page, "Start. One.");
  await expect(page.getByText("Draft saved")).toBeVisible();

  await page.route(DRAFTS, (route) => route.fulfill({ status: 503 }));
  await typeAt(page, "End", " Two.");
  await expectSource(page, "Start. One. Two.");
  await expect(
    page.getByText("Kept in this browser", { exact: true }),
  ).toBeVisible();
  await page.reload();
  await expectSource(page, "Start. One. Two.");
  await expect(page.getByText("You can keep writing.")).toBeVisible();

  await test.step("someone else on this browser gets none of it", async () => {
    const tab = await context.newPage();

    await signIn(tab, "contributor");
    await tab.goto(`/edit/${slug}`);
    await expectSource(tab, "Start.");
    await expect(tab.getByText("also has this article open")).toBeVisible();
    await tab.close();
    await context.clearCookies();
  });

  await page.unroute(DRAFTS);
  await typeAt(page, "End", " Three.");
  await button(page, "Sign in again").click();
  await expect(page.getByLabel("Email")).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(password);
  await button(page, "Sign in").click();
  await expect(page.getByText("Draft saved")).toBeVisible();

  await test.step("a second tab adds to the same draft", async () => {
    const tab = await context.newPage();

    await tab.goto("/drafts");
    await expectAccessible(tab);
    await tab.getByRole("list", { name: "Drafts" }).getByRole("link").click();
    await typeAt(tab, "Home", "Zero. ");
    await expectSource(tab, "Zero. Start. One. Two. Three.");
    await expect(tab.getByText("Draft saved")).toBeVisible();
    await tab.close();
  });

  await button(page, "Save").click();
  await expect(page).toHaveURL(url);
  expect(await readPublished(admin, id)).toBe("Zero. Start. One. Two. Three.");

  await page.goto("/drafts");
  await expect(page.getByText("No drafts")).toBeVisible();
});

test("a new article is written with fields, templates, completion and an image", async ({
  page,
  publish,
}) => {
  const name = unique("fresh");
  const target = await publish("# Target", unique("tests/target"));
  const preview = page.getByRole("region", { name: "Preview" });

  await signIn(page, "contributor");
  await page.goto("/new?folder=tests");
  await expect(page.getByLabel("Title")).toBeFocused();
  await page.keyboard.type(`A: ${name}`);
  await page.getByLabel("Tags").pressSequentially("sinon, Timers");
  await expect(page.getByLabel("Address")).toHaveValue(`tests/a-${name}`);
  await expectSource(
    page,
    `---\ntitle: "A: ${name}"\ntags: [sinon, timers]\n---\n\n`,
  );

  await page.getByLabel("Address").fill(`tests/${name}`);
  await page.getByLabel("Title").fill("Another title");
  await expect(page.getByLabel("Address")).toHaveValue(`tests/${name}`);

  const templates = {
    Cheatsheet: ["compares values", "2 passing"],
    Pattern: ["adds prices", "1 failing", "1 passing"],
    Reference: ["counts from the end", "1 passing"],
    Guide: ["after one second", "1 passing"],
  };

  for (const [kind, [text, ...results]] of Object.entries(templates)) {
    await button(page, kind).click();
    await expect(page.getByLabel("Kind")).toHaveValue(kind.toLowerCase());
    await expect(preview).toContainText(text);

    for (const [index, result] of results.entries()) {
      const example = preview
        .getByRole("group", { name: /^Example/ })
        .nth(index);

      await example.getByRole("button", { name: "Run" }).click();
      await expect(example.getByRole("status")).toContainText(result);
    }
  }

  await typeAt(page, "End", `[[${target.slug.slice(0, -1)}`);
  await page.getByRole("option", { name: target.slug }).click();
  await page.keyboard.type("\n\n<Callo");
  await page.getByRole("option", { name: /^Callout/ }).click();
  await page.keyboard.press("Tab");
  await page.keyboard.press("ControlOrMeta+b");
  await page.keyboard.type("Mind this");
  await expect(
    preview.locator("strong", { hasText: "Mind this" }),
  ).toBeVisible();
  await expect(preview.locator(`a[href="${target.url}"]`)).toBeVisible();

  await typeAt(page, "End", `\n\n[Unwritten](/wiki/${name})\n\n`);
  await expect(preview.locator("a[data-missing]")).toHaveText(["Unwritten"]);

  await sourceOf(page).evaluate((element) => {
    const svg =
      '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
    const clipboardData = new DataTransfer();

    clipboardData.items.add(
      new File([svg], "dot.svg", { type: "image/svg+xml" }),
    );
    element.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true }),
    );
  });
  await expect(preview.getByAltText("dot")).toHaveAttribute(
    "src",
    /^\/uploads\//,
  );
  await expectAccessible(page);

  await button(page, "Save").click();
  await expect(page).toHaveURL(/\/review\/[\w-]+$/);

  await test.step("the proposal can be revised", async () => {
    const { pathname } = new URL(page.url());

    await page.goto(`/new?review=${pathname.split("/").at(-1)}`);
    await typeAt(page, "End", "\n\nRevised.");
    await button(page, "Save").click();
    await expect(page).toHaveURL(pathname);

    const review = await page.request.get(
      pathname.replace("/review", "/api/v1/reviews"),
    );

    expect((await review.json()).source).toMatch(/Mind this.*Revised\.$/s);
  });
});

test("on a phone, the author is told of errors, lost text and a red example, and may save anyway", async ({
  page,
  publish,
  admin,
  expectedErrors,
}) => {
  const original = "A sentence worth keeping. ".repeat(30).trim();
  const red = '```js run\nit("adds", () => expect(1).to.equal(2));\n```';
  const { id, slug, url } = await publish(original);

  expectedErrors.push(/status of 422/);

  await signIn(page, "editor");
  await page.setViewportSize(PHONE);
  await page.goto(`/edit/${slug}`);
  await sourceOf(page).fill("Text.\n\n<Tabs>\n");
  await expect(page.getByRole("list", { name: "Problems" })).toContainText(
    "Error, line 3",
  );
  await expectAccessible(page);

  await test.step("a text over the size limit is kept until it is discarded", async () => {
    await sourceOf(page).evaluate((element) => {
      const clipboardData = new DataTransfer();

      clipboardData.setData(
        "text/plain",
        `${"word ".repeat(200)}\n\n`.repeat(2200),
      );
      element.dispatchEvent(
        new ClipboardEvent("paste", { clipboardData, bubbles: true }),
      );
    });
    await expect(page.getByText("over an article's limit")).toBeVisible();
    await expect(page.getByText("Draft saved")).toBeVisible();
    await page.reload();
    await expect(page.getByText("over an article's limit")).toBeVisible();
    await button(page, "Discard").click();
    await button(page, "Discard draft").click();
    await expect(page).toHaveURL(`/edit/${slug}`);
    await expectSource(page, original);
  });

  await sourceOf(page).fill(red);
  await page.getByRole("tab", { name: "Preview" }).click();
  await expect(button(page, "Run")).toBeVisible();
  await button(page, "Show my changes").click();
  await expect(page.getByRole("dialog")).toContainText("worth keeping");
  await page.keyboard.press("Escape");

  await button(page, "Save").click();
  await expect(page.getByRole("dialog")).toContainText("This removes 93%");
  await expect(page.getByRole("dialog")).toContainText("expected 1 to equal 2");
  await expectAccessible(page);
  await button(page, "Save anyway").click();
  await expect(page).toHaveURL(url);
  expect(await readPublished(admin, id)).toBe(red);
});

test("a protected article says so before anyone types", async ({
  page,
  publish,
  admin,
}) => {
  const { id, slug } = await publish("Guarded.");

  await expect(
    await admin.put(`articles/${id}/protection`, {
      data: { protection: "admin" },
    }),
  ).toBeOK();
  await signIn(page, "contributor");
  await page.goto(`/edit/${slug}`);

  await expect(page.getByText("it takes an admin to change it")).toBeVisible();
  await expect(button(page, "Save")).toBeDisabled();
});
