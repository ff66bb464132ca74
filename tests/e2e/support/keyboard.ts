import { expect, type Locator } from "@playwright/test";

const MOST_STOPS = 200;

/** Presses Tab or Shift-Tab, whichever leads there, until the target has the focus. */
export async function tabTo(target: Locator) {
  await expect(target).toBeEnabled();

  const element = await target.elementHandle();

  for (let stop = 0; stop < MOST_STOPS; stop++) {
    const key = await element.evaluate((goal) => {
      const place = document.activeElement.compareDocumentPosition(goal);

      return (
        place &&
        (place & Node.DOCUMENT_POSITION_PRECEDING ? "Shift+Tab" : "Tab")
      );
    });

    if (!key) {
      break;
    }

    await target.page().keyboard.press(key);
  }

  await expect(target).toBeFocused();
  await expect(target).toBeInViewport();
}

export async function activate(target: Locator, key = "Enter") {
  await tabTo(target);
  await target.page().keyboard.press(key);
}

export async function typeInto(target: Locator, text: string) {
  await tabTo(target);
  await target.page().keyboard.insertText(text);
}

/** Returns the dialog once it has taken the focus. */
export async function openDialog(opener: Locator) {
  const dialog = opener.page().getByRole("dialog");

  await activate(opener);
  await expect(
    dialog.and(opener.page().locator(":focus-within")),
  ).toBeVisible();

  return dialog;
}
