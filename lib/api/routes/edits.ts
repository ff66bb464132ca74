import { createRoute, z } from "@hono/zod-openapi";
import { createArticle } from "@/lib/articles/create-article";
import { saveArticle } from "@/lib/articles/save-article";
import { lineOfText } from "@/lib/platform/text-schemas";
import {
  createRouter,
  jsonBody,
  jsonResponse,
  problems,
  requires,
} from "../router";
import { idParams, revisionNumber } from "../schemas";

export const editRoutes = createRouter();

const text = {
  source: z.string().openapi({ description: "MDX, with its front matter." }),
  summary: lineOfText(500).optional(),
};

const outcome = {
  revision: z.number().int(),
  status: z.enum(["published", "pending"]),
};

editRoutes.openapi(
  createRoute({
    method: "post",
    path: "/articles",
    tags: ["Articles"],
    summary: "Create an article",
    ...requires("article.create"),
    request: { body: jsonBody(z.object({ slug: z.string(), ...text })) },
    responses: {
      201: jsonResponse(
        z.object({ id: z.string(), slug: z.string(), ...outcome }),
        "It was created.",
      ),
      ...problems,
    },
  }),
  async (c) => {
    const { summary, ...input } = c.req.valid("json");
    const authorship = { authorId: c.var.member.id, summary };
    const created = await createArticle(input, authorship);

    return c.json({ ...created, status: "published" as const }, 201);
  },
);

editRoutes.openapi(
  createRoute({
    method: "put",
    path: "/articles/{id}",
    tags: ["Articles"],
    summary: "Save an article",
    description:
      "The text is merged with whatever was saved since `baseRevision`. A conflict answers 409 `edit_conflict` with `currentRevision`, `currentSource` and `yourSource`.",
    ...requires("article.edit"),
    request: {
      params: idParams,
      body: jsonBody(z.object({ baseRevision: revisionNumber, ...text })),
    },
    responses: {
      200: jsonResponse(
        z.object({ ...outcome, merged: z.boolean() }),
        "It was saved. Unchanged text makes no revision.",
      ),
      ...problems,
    },
  }),
  async (c) => {
    const { summary, ...edit } = c.req.valid("json");
    const authorship = { authorId: c.var.member.id, summary };
    const saved = await saveArticle(c.req.valid("param").id, edit, authorship);

    return c.json({ ...saved, status: "published" as const }, 200);
  },
);
