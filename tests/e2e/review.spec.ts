import { newCredentials } from "./support/accounts";
import { button, link } from "./support/controls";
import { sourceOf } from "./support/editor";
import { activate, openDialog, tabTo, typeInto } from "./support/keyboard";
import {
  expect,
  expectAccessible,
  PHONE,
  signIn,
  test,
  unique,
} from "./support/test";

const EXAMPLE = `

\`\`\`js run
it("was proposed", () => expect(2 + 2).to.equal(4));
\`\`\`
`;

async function propose(page, addition: string) {
  await tabTo(sourceOf(page));
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.insertText(addition);
  await activate(button(page, "Save"));
  await expect(page).toHaveURL(/\/review\/[\w-]+$/);
}

test("by keyboard, a newcomer signs up, proposes an edit and revises it, and an editor approves it", async ({
  page,
  otherPage,
  publish,
}) => {
  const title = unique("Sums");
  const { slug, url } = await publish(`# ${title}\n\nNumbers add up.\n`);
  const { name, email, password } = newCredentials("contributor");

  await page.setViewportSize(PHONE);
  await page.goto(url);
  await activate(link(page, "Edit"));
  await activate(link(page, "Sign up"));
  await typeInto(page.getByLabel("Name"), name);
  await typeInto(page.getByLabel("Email"), email);
  await typeInto(page.getByLabel("Password"), password);
  await expectAccessible(page);
  await activate(button(page, "Create account"));

  await expect(page).toHaveURL(`/edit/${slug}`);
  await expect(page.getByText("A reviewer reads it before")).toBeVisible();
  await propose(page, "\nTwo and two make four.");
  await expect(page.getByText("Waiting for review")).toBeVisible();

  const reviewer = await otherPage();
  const panel = reviewer.getByRole("complementary", { name: "Review" });

  expect(await (await reviewer.request.get(url)).text()).not.toContain(
    "make four",
  );

  await signIn(reviewer, "editor");
  await reviewer.goto("/tags");
  await activate(reviewer.getByRole("button", { name: /^Account/ }));
  await activate(
    reviewer.getByRole("link", { name: /^Review queue \d+ waiting/ }),
  );
  await expect(link(reviewer, title)).toBeVisible();
  await expectAccessible(reviewer);
  await activate(link(reviewer, title));
  await expect(panel).toContainText("No proposal decided yet.");

  await activate(button(panel, "Ask for changes"));
  await expect(panel.getByLabel("Comment")).toBeFocused();
  await expect(panel).toContainText("Say what should change.");
  await reviewer.keyboard.insertText("Prove it, please.");
  await activate(button(panel, "Ask for changes"));
  await expect(panel).toContainText("Changes requested");
  await expect(button(panel, "Ask for changes")).toBeFocused();

  await test.step("the editor leads back to the proposal, and shows what was asked", async () => {
    await page.goto(`/edit/${slug}`);
    await activate(link(page, "Revise it instead"));
    await expect(page.getByText("Prove it, please.")).toBeVisible();
    await propose(page, EXAMPLE);
  });

  await reviewer.setViewportSize(PHONE);
  await reviewer.reload();
  await expect(button(panel, "Approve")).toBeEnabled();
  await activate(button(reviewer, "Run"));
  await expect(reviewer.getByText("1 passing")).toBeVisible();
  await expectAccessible(reviewer);
  await activate(button(panel, "Approve"));
  await expect(panel).toContainText("Proposals: 1 approved, 0 rejected.");
  await expect(panel).toBeFocused();

  await activate(link(panel, "Read the article"));
  await expect(reviewer).toHaveURL(url);
  await expect(reviewer.getByText("Two and two make four.")).toBeVisible();
  await expect(link(reviewer, name).first()).toBeVisible();
});

test("an editor is asked before rejecting, and an author before withdrawing", async ({
  page,
  otherPage,
}) => {
  const reviewer = await otherPage();

  async function proposeArticle() {
    const response = await page.request.post("/api/v1/articles", {
      data: { slug: unique("tests/proposed"), source: "# Proposed\n\nText." },
    });

    return `/review/${(await response.json()).reviewId}`;
  }

  await signIn(page, "contributor");
  await signIn(reviewer, "editor");
  await reviewer.goto(await proposeArticle());
  await reviewer.getByLabel("Comment").fill("Too short.");
  await activate(
    button(await openDialog(button(reviewer, "Reject")), "Reject proposal"),
  );
  await expect(reviewer.getByRole("blockquote")).toHaveText("Too short.");
  await expect(
    reviewer.getByRole("complementary", { name: "Review" }),
  ).toBeFocused();

  await page.goto(await proposeArticle());
  await button(page, "Withdraw").click();
  await button(page, "Withdraw proposal").click();
  await expect(page.getByText("Withdrawn")).toBeVisible();
  await link(page, "All proposals").click();
  await expect(
    page.getByRole("list", { name: "Proposals" }).getByRole("listitem"),
  ).toHaveText([/Withdrawn/, /Rejected/]);
});
