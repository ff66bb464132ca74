import { button, link } from "./support/controls";
import {
  expect,
  expectAccessible,
  PHONE,
  signIn,
  test,
  unique,
} from "./support/test";

test("an editor sees a comment as it was reported, deletes it, and dismisses another report", async ({
  page,
  admin,
  publish,
}) => {
  const title = unique("Clocks");
  const { id } = await publish(`# ${title}`);
  const posted = await admin.post(`articles/${id}/comments`, {
    data: { source: "Buy pills." },
  });
  const comment = await posted.json();

  for (const target of [
    { type: "article", id },
    { type: "comment", id: comment.id },
  ]) {
    await expect(
      await admin.post("reports", { data: { target, reason: "spam" } }),
    ).toBeOK();
  }

  await admin.patch(`comments/${comment.id}`, { data: { source: "Nice." } });

  const reports = page.getByRole("listitem").filter({ hasText: title });

  await signIn(page, "editor");
  await page.setViewportSize(PHONE);
  await page.goto("/admin/reports");
  await expect(reports.first().getByRole("figure")).toHaveText([
    "As reportedBuy pills.",
    "Since edited toNice.",
  ]);
  await expectAccessible(page);

  await button(reports, "Delete comment").click();
  await button(page, "Delete and resolve").click();
  await expect(reports).toHaveCount(1);
  expect((await admin.get(`comments/${comment.id}/thread`)).status()).toBe(404);

  await button(reports, "Dismiss").click();
  await page.getByLabel("Why is no action needed?").fill("It is fine.");
  await button(page, "Dismiss report").click();
  await expect(reports).toHaveCount(0);

  await link(page, "Dismissed").click();
  await expect(reports).toHaveText([/dismissed it\. It is fine\./]);
  await link(page, "Resolved").click();
  await expect(reports).toHaveText([/resolved it\. The comment was deleted\./]);
});
