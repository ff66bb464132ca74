import { button } from "./support/controls";
import {
  expectSource,
  readPublished,
  sourceOf,
  typeAt,
} from "./support/editor";
import { expect, signIn, test } from "./support/test";

test("lines that are entered at once, as by dictation, change nothing else in a long article", async ({
  page,
  publish,
  admin,
}) => {
  const source = Array.from({ length: 300 }, (_, n) => `Line ${n}\n`).join("");
  const { id, slug, url } = await publish(`${source}End`);

  await signIn(page, "editor");
  await page.goto(`/edit/${slug}`);
  await typeAt(page, "End", ".");
  await expect(sourceOf(page).getByText("End.")).toBeInViewport();
  await page.keyboard.insertText("\nOne\nTwo\n");
  await button(page, "Save").click();
  await expect(page).toHaveURL(url);

  expect(await readPublished(admin, id)).toBe(`${source}End.\nOne\nTwo\n`);
});

test("lines that are entered at once replace a selection that was only just made", async ({
  page,
  publish,
}) => {
  const { slug } = await publish("One\nTwo\nThree");

  await signIn(page, "editor");
  await page.goto(`/edit/${slug}`);
  await expectSource(page, "One\nTwo\nThree");

  await sourceOf(page).evaluate((content) => {
    content.focus();
    getSelection().selectAllChildren(content.children[1]);
    content.dispatchEvent(
      new InputEvent("beforeinput", {
        inputType: "insertText",
        data: "A\nB",
        cancelable: true,
      }),
    );
  });

  await expectSource(page, "One\nA\nB\nThree");

  // Most of a long text is not in the DOM, but is selected all the same.
  await page.keyboard.insertText("Line\n".repeat(2000));
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText("All\nnew");
  await expectSource(page, "All\nnew");
});
