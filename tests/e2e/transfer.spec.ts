import {
  appendFileSync,
  mkdirSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { unzipSync } from "fflate";
import {
  expect,
  expectAccessible,
  PHONE,
  signIn,
  test,
  unique,
} from "./support/test";

const SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><circle cx="20" cy="20" r="20"/><script>alert(1)</script></svg>`;

const FILES = {
  "index.md": "# Imported home\n\n[Timers](timers.md#ticking) [Gone](gone.md)",
  "timers.md": "# Imported timers\n\n## Ticking\n\n![A dot](dot.svg)",
  "broken.mdx": "<Tabs>",
  "dot.svg": SVG,
};

test("an admin imports a folder, exports it, imports the edited export, and follows its links", async ({
  page,
  request,
}, testInfo) => {
  const folder = testInfo.outputPath("docs");
  const prefix = unique("tests/imported");

  mkdirSync(folder, { recursive: true });

  for (const [file, text] of Object.entries(FILES)) {
    writeFileSync(path.join(folder, file), text);
  }

  await signIn(page, "admin");
  await page.setViewportSize(PHONE);
  await page.goto("/admin/transfer");
  await expect(page.getByLabel("Choose a folder")).toBeEnabled();
  await page.getByLabel("Choose a folder").setInputFiles(folder);
  await page.getByLabel("Prefix").fill(prefix);
  await page.getByRole("button", { name: "Import" }).click();

  await expect(page.getByRole("main").getByRole("status")).toHaveText(
    "2 created, 0 updated, 0 unchanged, 1 failed, 1 warning",
  );
  await expect(page.getByText('"gone.md" leads to no')).toBeVisible();
  await expectAccessible(page);

  const download = page.waitForEvent("download");

  await page.getByRole("link", { name: "Download a zip" }).click();

  const archive = unzipSync(readFileSync(await (await download).path()));

  expect(Object.keys(archive)).toContain(`${prefix}/timers.mdx`);

  // Of the shared wiki's export, only this test's part may go back in.
  const exported = testInfo.outputPath("export");

  for (const [file, bytes] of Object.entries(archive)) {
    if (
      [prefix, "_uploads/", ".greenbar"].some((start) => file.startsWith(start))
    ) {
      mkdirSync(path.dirname(path.join(exported, file)), { recursive: true });
      writeFileSync(path.join(exported, file), bytes);
    }
  }

  appendFileSync(path.join(exported, prefix, "timers.mdx"), "\n\nTock.\n");
  await page.getByLabel("Choose a folder").setInputFiles(exported);
  await page.getByLabel("Prefix").clear();
  await page.getByRole("button", { name: "Import" }).click();
  await expect(page.getByRole("main").getByRole("status")).toContainText(
    "0 created, 1 updated, 1 unchanged, 0 failed",
  );

  await page.getByRole("link", { name: `${prefix}.mdx` }).click();
  await page.getByRole("link", { name: "Timers", exact: true }).click();
  await expect(page).toHaveURL(`/wiki/${prefix}/timers#ticking`);
  await expect(page.getByText("Tock.")).toBeVisible();

  const image = page.getByRole("img", { name: "A dot" });

  await expect(image).toHaveJSProperty("naturalWidth", 40);

  const served = await request.get(await image.getAttribute("src"));

  expect(served.headers()["content-security-policy"]).toMatch(/; sandbox$/);
});

test("tools find an article and read its source", async ({
  publish,
  request,
}) => {
  const source = "# For tools\n\nÉté.\n";
  const { url } = await publish(source, unique("tests/été-1.0"));
  const read = async (address: string) => (await request.get(address)).text();

  expect(await read(`${url}.md`)).toBe(source);
  expect(await read("/llms.txt")).toContain(`${encodeURI(url)}.md)`);
  expect(await read("/sitemap.xml")).toContain(`${encodeURI(url)}</loc>`);
  expect(await read("/robots.txt")).toMatch(/^Sitemap: http.*\/sitemap\.xml$/m);
});
