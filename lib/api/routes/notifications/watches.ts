import { createRoute, z } from "@hono/zod-openapi";
import {
  isWatching,
  listWatches,
  unwatch,
  watch,
} from "@/lib/notifications/watches";
import { createRouter, jsonResponse, problems, requires } from "../../router";
import {
  articleLinkSchema,
  idParams,
  pageQuery,
  pageSchema,
  timeSchema,
} from "../../schemas";

export const watchRoutes = createRouter();

const common = { tags: ["Notifications"], ...requires("article.watch") };

const ofArticle = {
  ...common,
  path: "/articles/{id}/watch" as const,
  request: { params: idParams },
  responses: {
    200: jsonResponse(z.object({ isWatching: z.boolean() }), "As it is now."),
    ...problems,
  },
};

const watchSchema = z
  .object({
    id: z.string(),
    article: articleLinkSchema.extend({ updatedAt: timeSchema }),
    createdAt: timeSchema,
  })
  .openapi("Watch");

watchRoutes.openapi(
  createRoute({
    ...common,
    method: "get",
    path: "/watches",
    summary: "List the articles that you watch",
    request: { query: pageQuery },
    responses: {
      200: jsonResponse(pageSchema(watchSchema), "The latest first."),
      ...problems,
    },
  }),
  async (c) =>
    c.json(await listWatches(c.var.member, c.req.valid("query")), 200),
);

watchRoutes.openapi(
  createRoute({
    ...ofArticle,
    method: "get",
    summary: "Say whether you watch an article",
  }),
  async (c) => {
    const { id } = c.req.valid("param");

    return c.json({ isWatching: await isWatching(c.var.member, id) }, 200);
  },
);

watchRoutes.openapi(
  createRoute({ ...ofArticle, method: "put", summary: "Watch an article" }),
  async (c) => {
    await watch(c.var.member, c.req.valid("param").id);

    return c.json({ isWatching: true }, 200);
  },
);

watchRoutes.openapi(
  createRoute({
    ...ofArticle,
    method: "delete",
    summary: "Stop watching an article",
  }),
  async (c) => {
    await unwatch(c.var.member, c.req.valid("param").id);

    return c.json({ isWatching: false }, 200);
  },
);
