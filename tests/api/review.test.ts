import { randomUUID } from "node:crypto";
import { db } from "@/lib/platform/runtime";
import { serveUpload } from "@/lib/transfer/serve-upload";
import { actAs, eventually, publish, setUpWiki, visitor } from "../support/api";
import { png } from "./import-support";
import {
  listIds,
  newSlug,
  publishNotes,
  read,
  save,
  START,
  text,
  typeDraft,
} from "./moderation-support";

setUpWiki({ worker: true });

let admin, editor, author;

beforeAll(async () => {
  admin = await actAs("admin");
  editor = await actAs("editor");
});

beforeEach(async () => {
  author = await actAs("contributor");
});

const EDITED = text("First", "Two", "Three");

async function propose(source = EDITED, client = author) {
  const article = await publishNotes(admin);
  const { reviewId } = await save(client, article.id, source, {
    summary: "Reword",
  });

  return { ...article, reviewId, path: `/reviews/${reviewId}` };
}

async function proposeArticle(slug: string, source: string, client = author) {
  const { body } = await client
    .post("/articles")
    .send({ slug, source })
    .expect(201);

  return { ...body, path: `/reviews/${body.reviewId}` };
}

async function refusalOf(request) {
  const { status, body } = await request;

  return `${status} ${body.code}`;
}

describe("pending text", () => {
  it("shows in no public answer until it is approved", async () => {
    const secret = "---\ntitle: Quokka\ntags: [quokka]\n---\n\n[[quokka]]\n";
    const edit = await propose(secret);
    const created = await proposeArticle(newSlug(), secret);
    const stranger = await actAs("contributor");

    expect(created).toMatchObject({ status: "pending", revision: 0 });
    await stranger.get(`/articles/${created.id}`).expect(404);
    await stranger.get(edit.path).expect(404);
    await stranger.post(`${edit.path}/withdraw`).expect(404);

    await eventually(async () => {
      expect((await visitor().get("/health")).body.pendingJobs.index).toBe(0);
    });

    for (const path of [
      "/articles",
      `/articles/${edit.id}`,
      `/articles/${edit.id}/revisions`,
      "/changes",
      "/tags",
      "/wanted-pages",
      "/reviews?status=all",
    ]) {
      const response = await stranger.get(path).expect(200);

      expect(response.text).not.toMatch(/quokka|Reword/i);
      expect(response.text).not.toContain(created.slug);
    }

    const countHits = async () =>
      (await stranger.get("/search?q=quokka")).body.total;

    expect(await countHits()).toBe(0);
    await editor.post(`${created.path}/approve`).expect(200);
    await eventually(async () => expect(await countHits()).toBe(1));
  });

  it("keeps its images to their uploader and editors until then", async () => {
    const { body } = await author.post("/uploads").type("png").send(png());
    const { path } = await propose(text(`![A dot](${body.url})`));
    const stranger = await actAs("contributor");

    const view = async (actor) =>
      (
        await serveUpload(
          new Request(`http://wiki.test${body.url}`),
          async () => actor,
        )
      ).status;

    const viewers = [null, stranger.member, author.member, editor.member];

    expect(await Promise.all(viewers.map(view))).toEqual([404, 404, 200, 200]);
    await editor.post(`${path}/approve`).expect(200);
    expect(await view(null)).toBe(200);
  });

  it("is listed for reviewers and its author, once however often it is sent", async () => {
    const { id, reviewId } = await propose();
    const other = await propose(EDITED, await actAs("contributor"));

    expect(await save(author, id, EDITED)).toEqual({
      status: "pending",
      revision: 1,
      merged: false,
      reviewId,
    });

    expect(await listIds(author, "/reviews")).toEqual([reviewId]);
    expect(await listIds(editor, "/reviews?mine=true")).toEqual([]);
    expect(await listIds(editor, `/reviews?articleId=${id}`)).toEqual([
      reviewId,
    ]);

    const first = (await editor.get("/reviews?limit=1")).body;

    expect(first.items[0].id).toBe(other.reviewId);
    expect(
      await listIds(editor, `/reviews?limit=1&cursor=${first.nextCursor}`),
    ).toEqual([reviewId]);
  });

  it("is not stored when it is broken, conflicts or changes nothing", async () => {
    const { id } = await publishNotes(admin);
    const put = (source) =>
      author.put(`/articles/${id}`).send({ source, baseRevision: 1 });

    await put(START).expect(200);
    await save(admin, id, text("Uno", "Two", "Three"));
    expect(await refusalOf(put(EDITED))).toBe("409 edit_conflict");
    expect(await refusalOf(put("A\0"))).toBe("422 invalid_source");
    expect(await listIds(author, "/reviews?status=all")).toEqual([]);
  });

  it("is withheld along with a revision that it repeats", async () => {
    const leak = text("hunter2", "Two", "Three");
    const { id, path } = await propose(leak);

    await editor.post(`${path}/approve`).expect(200);

    const later = await save(author, id, text("hunter2", "Two", "Drei"));
    const laterPath = `/reviews/${later.reviewId}`;

    await save(admin, id, START);
    await admin.post(`/articles/${id}/revisions/2/hide`).send({});

    for (const request of [
      () => editor.get(path),
      () => author.get(path),
      () => editor.get(laterPath),
      () => editor.post(`${laterPath}/approve`).expect(409),
      () => editor.post(`/articles/${id}/revisions/2/restore`).expect(410),
    ]) {
      expect((await request()).text).not.toContain("hunter2");
    }

    expect((await admin.get(path)).body.source).toBe(leak);
    expect((await author.get(laterPath)).body).toMatchObject({
      before: "",
      hasConflict: true,
      isHidden: false,
    });
  });
});

describe("approval", () => {
  it("publishes what the review shows: the edit merged onto the current text", async () => {
    const { id, path } = await propose();
    const merged = text("First", "Two", "Drei");

    await save(admin, id, text("One", "Two", "Drei"));

    expect((await editor.get(path)).body).toMatchObject({
      source: EDITED,
      before: text("One", "Two", "Drei"),
      after: merged,
      html: expect.stringMatching(/First[^]*Drei/),
      hasConflict: false,
      obstacle: null,
    });

    const { body } = await editor.post(`${path}/approve`).expect(200);

    expect(body).toMatchObject({ status: "approved", revision: 3 });
    expect((await read(id)).source).toBe(merged);
    expect(await listIds(author, "/reviews")).toEqual([]);
  });

  it("credits the author, the draft's other writers and the reviewer", async () => {
    const { id } = await publishNotes(admin);
    const partner = await actAs("contributor");
    const draftId = randomUUID();

    await typeDraft(author, draftId, EDITED);

    const invitation = await author.put(`/drafts/${draftId}/invitation`);

    await partner.post(`/drafts/${draftId}/members`).send(invitation.body);
    await typeDraft(partner, draftId, "More");

    const { reviewId } = await save(author, id, EDITED, {
      summary: "Together",
      draftId,
    });

    expect(await listIds(partner, "/reviews")).toEqual([reviewId]);
    await partner.post(`/reviews/${reviewId}/withdraw`).expect(403);

    // A JSON type with no body at all is what many clients send.
    await editor.post(`/reviews/${reviewId}/approve`).type("json").expect(200);

    const { body } = await visitor().get(`/articles/${id}/revisions`);

    expect(body.items[0]).toMatchObject({
      summary: "Together",
      author: { id: author.member.id },
      coAuthors: [{ id: partner.member.id }],
      reviewer: { id: editor.member.id },
    });
  });

  it("happens once when several reviewers act at once", async () => {
    const { id, path } = await propose();
    const answers = await Promise.all(
      [editor, admin, editor, admin].map((client) =>
        client.post(`${path}/approve`),
      ),
    );

    expect(answers.map(({ body }) => body.code ?? body.status).sort()).toEqual([
      "approved",
      ...Array(3).fill("review_closed"),
    ]);

    expect((await read(id)).revision).toBe(2);
    expect(await listIds(admin, `/audit?target=${id}`)).toHaveLength(1);
  });

  it("is refused for any version but the one that the reviewer read", async () => {
    const { id, path } = await propose();
    const { version } = (await editor.get(path)).body;

    await author
      .put(path)
      .send({ source: text("Buy pills"), baseRevision: 1 })
      .expect(200);

    expect(
      await refusalOf(editor.post(`${path}/approve`).send({ version })),
    ).toBe("409 review_changed");
    expect((await read(id)).source).toBe(START);
  });

  it("explains a conflict, which the author resolves by revising", async () => {
    const { id, path } = await propose();

    await save(admin, id, text("Uno", "Two", "Three"));

    expect((await editor.get(path)).body).toMatchObject({
      hasConflict: true,
      before: START,
      after: EDITED,
    });

    expect(await refusalOf(editor.post(`${path}/approve`))).toBe(
      "409 edit_conflict",
    );

    await author
      .put(path)
      .send({ source: EDITED, baseRevision: 1 })
      .expect(409);
    await author
      .put(path)
      .send({ source: EDITED, baseRevision: 2 })
      .expect(200);
    await editor.post(`${path}/approve`).expect(200);
    expect((await read(id)).source).toBe(EDITED);
  });

  it("makes no revision when someone has made the same change", async () => {
    const { id, path } = await propose();

    await save(admin, id, EDITED);
    await editor.post(`${path}/approve`).expect(200);
    expect((await read(id)).revision).toBe(2);
  });

  it("respects a protection, as do saving, revising and restoring", async () => {
    const { id, path } = await propose();
    const edit = { source: text("Other"), baseRevision: 1 };

    await db().article.update({ where: { id }, data: { protection: "admin" } });

    for (const request of [
      () => editor.post(`${path}/approve`),
      () => editor.put(`/articles/${id}`).send(edit),
      () => author.put(`/articles/${id}`).send(edit),
      () => author.put(path).send(edit),
      () => editor.post(`/articles/${id}/revisions/1/restore`),
    ]) {
      expect(await refusalOf(request())).toBe("403 article_protected");
    }

    await admin.post(`${path}/approve`).expect(200);
  });

  it("waits while the article is deleted", async () => {
    const { id, path, reviewId } = await propose();

    await editor.delete(`/articles/${id}`).expect(204);
    expect(await listIds(editor, "/reviews")).not.toContain(reviewId);
    expect(await refusalOf(editor.post(`${path}/approve`))).toBe(
      "409 article_deleted",
    );

    await editor.post(`/articles/${id}/restore`);
    await editor.post(`${path}/approve`).expect(200);
  });
});

describe("a proposal that is not approved", () => {
  it("goes back to its author with a comment, and returns when revised", async () => {
    const { path, reviewId } = await propose();
    const edit = { source: text("Better"), baseRevision: 1 };
    const ask = (comment) =>
      editor.post(`${path}/request-changes`).send({ comment });

    await ask(" ").expect(400);
    await ask("Add an example.").expect(200);
    expect(await listIds(editor, "/reviews")).not.toContain(reviewId);
    expect(await refusalOf(editor.put(path).send(edit))).toBe("403 not_author");
    expect(
      await refusalOf(author.put(path).send({ ...edit, source: START })),
    ).toBe("422 no_changes");

    expect((await author.put(path).send(edit)).body).toMatchObject({
      status: "pending",
      version: 2,
      summary: "Reword",
      comment: "Add an example.",
    });

    expect(await listIds(editor, "/reviews")).toContain(reviewId);
  });

  it.each([
    ["rejected", (path) => editor.post(`${path}/reject`)],
    ["withdrawn", (path) => author.post(`${path}/withdraw`)],
  ])("once %s keeps its text, and frees its slug", async (status, close) => {
    const { slug, path } = await proposeArticle(newSlug(), EDITED);

    await close(path).expect(200);
    expect((await author.get(path)).body).toMatchObject({
      status,
      source: EDITED,
    });

    await editor.post(`${path}/approve`).expect(409);
    await author.put(path).send({ source: START, baseRevision: 0 }).expect(409);

    const { id } = await publish(editor, slug, START);

    expect(await read(id)).toMatchObject({ revision: 1, source: START });
  });

  it("does not keep others from its slug, nor overwrite what they publish", async () => {
    const mine = await proposeArticle(newSlug(), EDITED);
    const rival = await proposeArticle(
      mine.slug,
      "Another text\n",
      await actAs("contributor"),
    );

    await editor.post(`${rival.path}/approve`).expect(200);
    expect((await editor.get(mine.path)).body.hasConflict).toBe(true);
    await editor.post(`${mine.path}/approve`).expect(409);
    expect((await read(mine.id)).source).toBe("Another text\n");
  });
});

describe("restoring a revision", () => {
  it("is an edit, which waits for review like any other", async () => {
    const { id } = await publishNotes(admin);
    const restore = (client, number) =>
      client.post(`/articles/${id}/revisions/${number}/restore`);

    await save(admin, id, EDITED);
    await restore(editor, 9).expect(404);
    expect((await restore(author, 1)).body.status).toBe("pending");
    expect((await restore(editor, 1)).body.revision).toBe(3);
    expect((await read(id)).source).toBe(START);
  });
});

describe("the review policy", () => {
  const choose = (review) =>
    admin.patch("/settings").send({ review }).expect(200);

  afterEach(() => choose("contributors"));

  it.each([
    ["contributors", ["pending", "published", "published"]],
    ["everyone", ["pending", "pending", "pending"]],
    ["nobody", ["published", "published", "published"]],
  ])("of reviewing %s decides whose text waits", async (review, expected) => {
    const { id } = await publishNotes(admin);
    const edits = [];
    const articles = [];

    await choose(review);

    for (const client of [author, editor, admin]) {
      edits.push((await save(client, id, text(client.member.id))).status);
      articles.push((await proposeArticle(newSlug(), START, client)).status);
    }

    expect({ edits, articles }).toEqual({
      edits: expected,
      articles: expected,
    });
  });

  it("lets authors approve their own edit only when nobody else could", async () => {
    const { id } = await publishNotes(admin);

    await choose("everyone");

    const { reviewId } = await save(admin, id, EDITED);
    const approve = () => admin.post(`/reviews/${reviewId}/approve`);

    expect(await refusalOf(approve())).toBe("403 own_proposal");
    await admin.put(`/users/${editor.member.id}/block`).expect(200);
    await approve().expect(200);
  });
});
