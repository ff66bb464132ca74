import { createArticle } from "@/lib/articles/create-article";
import { db } from "@/lib/platform/runtime";
import { importStarterArticles } from "@/lib/transfer/starter";
import { setUpWiki } from "../support/api";
import { articleAt, editInWiki, setUpFolders } from "./import-support";

const makeFolder = setUpFolders();

const start = (files, wanted = true) =>
  importStarterArticles({ wanted, folder: makeFolder(files) });

const toFiles = (names: string[], version: number) =>
  Object.fromEntries(
    names.map((name) => [`${name}.mdx`, `# Title\n\nText.\n\nV${version}\n`]),
  );

describe("a wiki with the starter articles", () => {
  const names = ["guides/index", "edited", "deleted", "renamed"];

  setUpWiki();

  it("is seeded once by two processes that start together", async () => {
    await Promise.all([start(toFiles(names, 1)), start(toFiles(names, 1))]);

    expect(await db().revision.count({ where: { origin: "starter" } })).toBe(4);
    expect((await articleAt("guides")).revision).toBe(1);
  });

  it("gets new and changed articles in an upgrade, and keeps what people did", async () => {
    await editInWiki("edited", "Text", "Mine");
    await createArticle({ slug: "taken", source: "Mine" }, { authorId: null });
    await db().article.update({
      where: { slug: "deleted" },
      data: { deletedAt: new Date() },
    });
    await db().article.update({
      where: { slug: "renamed" },
      data: { slug: "moved" },
    });

    await start(toFiles([...names, "added", "taken"], 2));
    await start(toFiles([...names, "added", "taken"], 3));

    for (const slug of ["guides", "added", "moved"]) {
      expect((await articleAt(slug)).source).toContain("V3");
    }

    expect((await articleAt("edited")).source).toBe("# Title\n\nMine.\n\nV1\n");
    expect((await articleAt("taken")).source).toBe("Mine");
    expect((await articleAt("deleted")).deletedAt).not.toBeNull();
    expect(await db().article.count()).toBe(6);
  });
});

describe("a wiki that was first started without them", () => {
  setUpWiki();

  it("does not get them at a later start", async () => {
    await start(toFiles(["a"], 1), false);
    await start(toFiles(["a"], 2));

    expect(await db().article.count()).toBe(0);
  });
});
