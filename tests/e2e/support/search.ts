import { randomInt } from "node:crypto";
import type { Page } from "@playwright/test";
import { expect, test as base } from "./test";

/** Letters only, and too far from any other word to be taken for a typo. */
export function inventWord() {
  return Array.from(
    { length: 12 },
    () => "bcdfghjklmnpqrtvwxz"[randomInt(19)],
  ).join("");
}

const TIMED = '```js run\nit("runs", () => sinon.spy());\n```';

// One set of articles serves all the tests of a worker.
let shelf: string;

export const test = base.extend<{ word: string }>({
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
        "Stripes.\n\n| Call | Use |\n|-|-|\n| spy | watch |\n| stub | steer |",
      );
      await add(
        "Aardvark",
        "kind: pattern",
        `Red green.\n\n## About ${word}\n\nGreen red.\n\n${TIMED}`,
      );

      await Promise.all(
        Array.from({ length: 21 }, (_, index) =>
          add(`Filler ${10 + index}`, "", `Mentions ${word} once.`),
        ),
      );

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

export const field = (page: Page) =>
  page.getByRole("combobox", { name: "Search the wiki" });
export const results = (page: Page) =>
  page.getByRole("list", { name: "Results" }).getByRole("listitem");
export const group = (page: Page, name: string) =>
  page.getByRole("listbox").getByRole("group", { name });
