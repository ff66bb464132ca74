import type { Page } from "@playwright/test";
import { expect } from "./test";

export const sourceOf = (page: Page) =>
  page.getByRole("textbox", { name: "Article source" });

export async function typeAt(page: Page, place: "Home" | "End", text: string) {
  await sourceOf(page).focus();
  await page.keyboard.press(`ControlOrMeta+${place}`);
  await page.keyboard.type(text);
}

/** Compares the text alone, without the names on others' cursors. */
export async function expectSource(page: Page, expected: string) {
  const read = () =>
    sourceOf(page).evaluate((content) => {
      const copy = content.cloneNode(true) as Element;

      copy
        .querySelectorAll(".cm-ySelectionCaret, .cm-placeholder")
        .forEach((widget) => widget.remove());

      return [...copy.children].map((line) => line.textContent).join("\n");
    });

  await expect.poll(read).toBe(expected);
}

export async function readPublished(admin, id: string) {
  return (await (await admin.get(`articles/${id}`)).json()).source;
}
