import { button } from "./support/controls";
import { article, editor, fence, openExamples, SUM } from "./support/examples";
import { expect, expectAccessible, PHONE, test } from "./support/test";

const CART = article(
  "<Sandbox fails>\n",
  fence(`js title="cart.js"`, `export const cart = { name: "tea", count: 2 };`),
  fence(
    `js title="run.test.js"`,
    `import { cart } from "./cart.js";

describe("Cart", () => {
  it("runs <b>first</b>", () => console.log("<i>logged</i>"));
  it.skip("waits");
  it("counts", () => {
    expect(cart).to.eql({ name: "tea", count: 3 });
  });
});`,
  ),
  "</Sandbox>",
);

// The demo itself must not fetch this library.
const DEMO_TEST = `import "sinon";\n${SUM}`;

const DEMO = article(
  `<Sandbox preview="phone">\n`,
  fence(`html title="index.html"`, "<button>Off</button>"),
  fence(
    `js title="main.js"`,
    `document.querySelector("button").onclick = (event) => (event.target.textContent = "On");`,
  ),
  fence(`js title="sum.test.js"`, DEMO_TEST),
  "</Sandbox>",
);

test("a failure shows its diff and its line, and leads into the editor", async ({
  page,
  publish,
}) => {
  await openExamples(page, (await publish(CART)).url);
  await expect(page.getByRole("status")).toHaveText("Meant to be red");

  await button(page, "Run").click();
  await expect(page.getByRole("status")).toHaveText(
    "1 passing, 1 pending, 1 failing, as intended",
  );
  await expect(button(page, "Run")).toHaveCount(1);

  await expect(page.locator(".example-test")).toHaveText([
    /^runs <b>first<\/b>passed.+ms$/,
    "waitsskipped",
    /^countsfailed.+ms$/,
  ]);
  await expect(page.getByRole("group", { name: "Console" })).toHaveText(
    "<i>logged</i>",
  );
  await expect(
    page.getByRole("group", { name: "Difference" }).locator("mark"),
  ).toHaveText(["2", "3"]);
  await expect(page.locator("[data-kind=failed]")).toContainText(
    "expect(cart).to.eql",
  );
  await expectAccessible(page);

  await button(page, "Go to line 7").click();
  await expect(editor(page)).toBeFocused();
  await expect(page.locator(".example-failed-line")).toContainText(
    "expect(cart).to.eql",
  );

  await page.setViewportSize(PHONE);
  await page.emulateMedia({ colorScheme: "dark" });
  await expectAccessible(page);

  await page.getByRole("tab", { name: "cart.js" }).click();
  await editor(page).fill(`export const cart = { name: "tea", count: 3 };`);
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(page.getByRole("status")).toHaveText("2 passing, 1 pending");
});

test("edits can be copied, reset, brought back and taken to the playground", async ({
  page,
  context,
  publish,
}) => {
  const edited = SUM.replace("2", "3");

  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openExamples(page, (await publish(article(fence("js run", SUM)))).url);

  const before = await page.locator(".example").boundingBox();
  await button(page, "Edit").click();
  await expect(editor(page)).toBeFocused();
  expect((await page.locator(".example").boundingBox()).height).toBeCloseTo(
    before.height,
    0,
  );

  await editor(page).fill(edited);
  await page.keyboard.press("Tab");
  await expect(
    page.getByRole("link", { name: "Open in playground" }),
  ).toBeFocused();

  await button(page, "Copy").click();
  await expect(button(page, "Copied")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    edited,
  );

  await button(page, "Reset").click();
  await expect(editor(page)).toHaveCount(0);
  await button(page, "Run").click();
  await expect(page.getByRole("status")).toHaveText("1 passing");

  await button(page, "Undo").click();
  await expect(editor(page)).toHaveText(edited);

  await page.getByRole("link", { name: "Open in playground" }).click();
  await expect(page).toHaveURL(/\/play#code=/);
  await expect(editor(page)).toHaveText(edited);
});

test("results arrive one by one, and Stop keeps those so far", async ({
  page,
  publish,
}) => {
  const hangs = `${SUM}\nit("hangs", function (done) { this.timeout(0); });`;

  await openExamples(
    page,
    (await publish(article(fence("js run", hangs)))).url,
  );
  await button(page, "Run").click();

  await expect(page.locator(".example-test")).toContainText("adds");
  await expect(page.getByRole("status")).toHaveText("Running…");

  await button(page, "Stop").click();
  await expect(page.getByRole("status")).toHaveText("Stopped after 1 passing");
  await expect(button(page, "Run")).toBeFocused();
});

test("a press on Run before the script arrives is kept, and nothing shifts", async ({
  page,
  publish,
}) => {
  const { url } = await publish(DEMO + "\n\n" + fence("js run", SUM));
  const measure = () =>
    page
      .locator(".example")
      .first()
      .evaluate((element) => element.clientHeight);

  let release: () => void;
  const held = new Promise<void>((resolve) => (release = resolve));

  await page.route("**/_next/**/*.js*", async (route) => {
    await held;
    await route.continue();
  });

  await page.goto(url, { waitUntil: "commit" });
  await button(page, "Run").last().click();
  const height = await measure();

  release();
  await expect(page.getByRole("status")).toHaveText(["Ready", "1 passing"]);

  await page.locator(".example-stage").scrollIntoViewIfNeeded();
  await expect(button(page, "Restart demo")).toBeVisible();
  expect(await measure()).toBe(height);
});

test("a demo says that it is loading, and the runner is fetched only when an example is pointed at", async ({
  page,
  publish,
}) => {
  const { url } = await publish(`${DEMO}\n\n${fence("js run", SUM)}`);
  const screen = page.locator(".example-screen");
  const requested: string[] = [];

  let release: () => void;
  const held = new Promise<void>((resolve) => (release = resolve));

  await page.route("**/sandbox/assets/*", async (route) => {
    requested.push(route.request().url());
    await held;
    await route.continue();
  });

  await openExamples(page, url);
  await expect(screen).toHaveAttribute("aria-busy", "true");

  release();
  await expect(screen).toHaveAttribute("aria-busy", "false");
  await expect(page.locator("iframe")).toHaveCount(1);
  expect(requested).toEqual([expect.stringContaining("runtime")]);

  await button(page, "Run").last().hover();
  await expect.poll(() => requested.join()).toContain("mocha");
});

test("a runner that cannot be fetched is reported, and tried again", async ({
  page,
  publish,
  expectedErrors,
}) => {
  const { url } = await publish(article(fence("js run", SUM)));

  expectedErrors.push(/ERR_FAILED/);
  await openExamples(page, url);
  await page.route("**/_next/**/*.js*", (route) => route.abort());

  await button(page, "Run").click();
  await expect(page.getByRole("status")).toContainText("Could not load");

  await page.unrouteAll();
  await button(page, "Run").click();
  await expect(page.getByRole("status")).toHaveText("1 passing");
  await expect(page.locator(".example-test")).toContainText("adds");
});

test.describe("on a phone", () => {
  test.use({ viewport: PHONE, hasTouch: true });

  test("a demo starts by itself, takes a tap, and follows edits", async ({
    page,
    publish,
  }) => {
    const demo = page
      .frameLocator(".example-screen iframe")
      .getByRole("button");

    await openExamples(page, (await publish(DEMO)).url);

    // The button is there a moment before the script that answers it.
    await expect(async () => {
      await demo.tap();
      expect(await demo.textContent()).toBe("On");
    }).toPass();

    await button(page, "Edit").tap();
    await editor(page).fill("<button>Edited</button>");
    await button(page, "Run").tap();
    await expect(demo).toHaveText("Edited");

    await button(page, "Reset").tap();
    await expect(demo).toHaveText("Off");

    await page.getByRole("tab", { name: "index.html" }).press("End");
    await expect(page.getByRole("tabpanel")).toHaveText(DEMO_TEST);
  });
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("every file can be read, and no button is dead", async ({
    page,
    publish,
  }) => {
    await page.goto((await publish(CART)).url);

    await expect(page.getByRole("tabpanel")).toHaveText([
      /export const cart/,
      /describe\("Cart"/,
    ]);
    await expect(page.locator(".example").getByRole("button")).toHaveCount(0);
  });
});
