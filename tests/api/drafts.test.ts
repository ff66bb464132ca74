import { randomUUID } from "node:crypto";
import { listCoAuthors } from "@/lib/drafts/publish-draft";
import { findDraftToResume } from "@/lib/drafts/resume-draft";
import { DRAFT_BYTES } from "@/lib/drafts/types";
import { db } from "@/lib/platform/runtime";
import { actAs, publish, setUpWiki } from "../support/api";
import { invite, openTab, readDraft, startDraft } from "./draft-support";

setUpWiki();

const TEXT = "# Title\n\nOne.\n\nTwo.\n\nThree.\n";

let editor, writer, admin;

beforeAll(async () => {
  editor = await actAs("editor");
  writer = await actAs("contributor");
  admin = await actAs("admin");
});

const newArticle = () => publish(editor, randomUUID(), TEXT);

async function listIds(client) {
  return (await client.get("/drafts")).body.items.map(({ id }) => id);
}

async function join(client, id) {
  const tab = openTab(client, id);

  await tab.sync();

  return tab;
}

function save(client, article, source, draftId, baseRevision = 1) {
  return client
    .put(`/articles/${article.id}`)
    .send({ source, baseRevision, draftId })
    .expect(200);
}

describe("a private draft", () => {
  it("is listed for its owner under its title, and hidden even from an admin", async () => {
    const { id, sync } = await startDraft(writer, "---\ntitle: Mine\n---\n");

    expect((await writer.get("/drafts")).body.items[0]).toMatchObject({
      id,
      title: "Mine",
      isShared: false,
    });
    expect(await listIds(admin)).not.toContain(id);
    await admin.get(`/drafts/${id}`).expect(404);
    await admin.delete(`/drafts/${id}`).expect(404);
    await admin.put(`/drafts/${id}/invitation`).expect(404);
    await admin.post(`/drafts/${id}/members`).send({ token: "" }).expect(404);
    expect((await openTab(admin, id).sync({ create: {} })).status).toBe(404);
    expect((await sync()).body.draft.members).toHaveLength(1);
  });

  it("keeps the words of ten tabs that write at once, however often they repeat", async () => {
    const { id } = await startDraft(writer, TEXT);
    const tabs = await Promise.all([...Array(10)].map(() => join(writer, id)));

    tabs.forEach(({ text }, index) => text.insert(9, `<${index}>`));
    await Promise.all([...tabs, ...tabs].map((tab) => tab.sync()));

    const { source } = await readDraft(writer, id);

    expect(source.match(/<\d>/g).sort()).toEqual(tabs.map((_, i) => `<${i}>`));
  });

  it("holds a text over an article's limit, and refuses more than its own", async () => {
    const tab = await startDraft(writer, "word ".repeat(500_000));

    tab.text.insert(0, "x".repeat(DRAFT_BYTES - 2_400_000));

    expect((await tab.sync()).body.code).toBe("draft_too_large");
    expect((await readDraft(writer, tab.id)).source).toHaveLength(2_500_000);
  });

  it("refuses bytes that are not Yjs, and text meant for another account", async () => {
    const { id, sync } = await startDraft(writer, TEXT);

    expect((await sync({ update: "/////w==" })).status).toBe(422);
    expect((await sync({ stateVector: "/////w==" })).status).toBe(422);
    expect((await sync({ userId: admin.member.id })).body.code).toBe(
      "wrong_account",
    );
    expect((await readDraft(writer, id)).source).toBe(TEXT);
  });

  it("saves itself without using up the limit on writes", async () => {
    const client = await actAs("contributor");
    const countWrites = () =>
      db()
        .$queryRaw`SELECT key, points FROM rate_limits WHERE key LIKE 'write%' ORDER BY key`;
    const before = await countWrites();

    await startDraft(client, TEXT);

    expect(await countWrites()).toEqual(before);
  });

  it("is resumed for its article unless its changes were undone, and can be discarded", async () => {
    const article = await newArticle();
    const tab = await startDraft(writer, TEXT, article);
    const resume = () =>
      findDraftToResume(writer.member, { articleId: article.id });

    expect(await resume()).toBeNull();

    tab.text.insert(0, "New. ");
    await tab.sync();
    expect((await resume()).summary.id).toBe(tab.id);

    await writer.delete(`/drafts/${tab.id}`).expect(204);
    expect(await resume()).toBeNull();
    expect((await tab.sync()).status).toBe(404);
  });
});

describe("an invitation", () => {
  it("lets people in until it is revoked, and only the owner manages it", async () => {
    const { id } = await startDraft(editor, TEXT);
    const token = await invite(editor, id, writer);

    expect(await listIds(writer)).toContain(id);
    expect(JSON.stringify(await readDraft(writer, id))).not.toContain(token);
    await admin.post(`/drafts/${id}/members`).send({ token: "x" }).expect(404);
    await writer.put(`/drafts/${id}/invitation`).expect(403);
    await writer.delete(`/drafts/${id}/invitation`).expect(403);

    await editor.delete(`/drafts/${id}/invitation`).expect(204);
    await writer.get(`/drafts/${id}`).expect(404);
    expect(await invite(editor, id)).not.toBe(token);
    await writer.post(`/drafts/${id}/members`).send({ token }).expect(404);
  });

  it("lets a guest leave without discarding the draft", async () => {
    const { id } = await startDraft(editor, TEXT);

    await invite(editor, id, writer);
    await writer.delete(`/drafts/${id}`).expect(204);

    expect((await readDraft(editor, id)).members).toHaveLength(1);
  });

  it("shows members each other's unpublished images, but no stranger's", async () => {
    const upload = async (client) =>
      (
        await client
          .post("/uploads?name=a.svg")
          .type("image/svg+xml")
          .send(
            `<svg xmlns="http://www.w3.org/2000/svg" id="${randomUUID()}"/>`,
          )
          .expect(201)
      ).body;
    const [own, foreign] = [await upload(editor), await upload(admin)];
    const { id } = await startDraft(editor, `${own.url} ${foreign.url}`);

    await invite(editor, id, writer);

    const visible = await db().uploader.findMany({
      where: { userId: writer.member.id },
    });

    expect(visible.map(({ uploadId }) => uploadId)).toEqual([own.id]);
  });
});

describe("saving a draft", () => {
  it("credits those who typed and not those who watched, and finishes it", async () => {
    const article = await newArticle();
    const own = await startDraft(editor, TEXT, article);

    await invite(editor, own.id, writer, admin);

    const guest = await join(writer, own.id);

    guest.text.insert(TEXT.length, "\nFour.\n");
    await guest.sync();
    await (await join(admin, own.id)).sync();

    expect(await listCoAuthors(editor.member, own.id)).toEqual([
      writer.member.id,
    ]);
    expect(await listCoAuthors((await actAs("editor")).member, own.id)).toEqual(
      [],
    );

    await save(editor, article, guest.text.toString(), own.id);

    const revisions = await editor.get(`/articles/${article.id}/revisions`);

    expect(revisions.body.items[0].coAuthors).toMatchObject([
      { id: writer.member.id },
    ]);
    expect(await readDraft(writer, own.id)).toMatchObject({
      isFinished: true,
      baseRevision: 2,
      submission: { by: { id: editor.member.id }, reviewId: null },
    });
    expect(await listIds(writer)).not.toContain(own.id);
    expect(await listCoAuthors(editor.member, own.id)).toEqual([]);
  });

  it("loses neither what a guest typed offline nor what the save merged in", async () => {
    const article = await newArticle();
    const own = await startDraft(editor, TEXT.replace("One", "Uno"), article);

    await invite(editor, own.id, admin);

    const guest = await join(admin, own.id);

    guest.text.insert(TEXT.indexOf("Two"), "Offline. ");
    await save(editor, article, TEXT.replace("Three", "Tres"), undefined);
    await save(editor, article, own.text.toString(), own.id);
    await guest.sync();

    const { source, baseRevision } = await readDraft(admin, own.id);

    expect(await listIds(editor)).toContain(own.id);
    expect(baseRevision).toBe(3);
    await save(admin, article, source, own.id, baseRevision);
    expect((await admin.get(`/articles/${article.id}`)).body.source).toBe(
      "# Title\n\nUno.\n\nOffline. Two.\n\nTres.\n",
    );
  });

  it("uses the rights of whoever saves, not of the owner", async () => {
    const article = await newArticle();
    const own = await startDraft(editor, `${TEXT}More.\n`, article);

    await invite(editor, own.id, writer);

    const { body } = await save(writer, article, own.text.toString(), own.id);

    expect(body.status).toBe("pending");
    expect(await readDraft(editor, own.id)).toMatchObject({
      baseRevision: 1,
      submission: { reviewId: body.reviewId },
    });
  });

  it("makes the draft of a new article a draft of that article", async () => {
    const { id } = await startDraft(editor, TEXT);
    const { body } = await editor
      .post("/articles")
      .send({ slug: "brand-new", source: TEXT, draftId: id })
      .expect(201);

    expect(await readDraft(editor, id)).toMatchObject({
      article: { id: body.id, slug: "brand-new" },
      baseRevision: 1,
      isFinished: true,
    });
  });
});

it("says who else has an article open, until they leave or fall silent", async () => {
  const path = `/articles/${(await newArticle()).id}/presence`;
  const others = async () =>
    (await editor.put(path)).body.others.map(({ id }) => id);

  await writer.put(path).expect(200);
  expect(await others()).toEqual([writer.member.id]);

  await writer.delete(path).expect(204);
  expect(await others()).toEqual([]);

  await writer.put(path);
  await db().editorPresence.updateMany({ data: { seenAt: new Date(0) } });
  expect(await others()).toEqual([]);
});

it("lists a text's examples in its preview", async () => {
  const source = "Text.\n\n```js run fails\nit('a', () => {});\n```\n";
  const { body } = await writer.post("/preview").send({ source });

  expect(body.examples).toMatchObject([{ line: 3, fails: true }]);
});

it("bases a deleted article's draft on the new article that it is saved as", async () => {
  const article = await newArticle();
  const source = `${TEXT}Four.\n`;

  await save(editor, article, source);

  const { id } = await startDraft(editor, source, { ...article, revision: 2 });

  await editor.delete(`/articles/${article.id}`).expect(204);
  await editor
    .post("/articles")
    .send({ slug: randomUUID(), source, draftId: id })
    .expect(201);

  expect((await readDraft(editor, id)).baseRevision).toBe(1);
});
