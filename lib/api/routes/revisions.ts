import { createRoute, z } from "@hono/zod-openapi";
import { findVisibleArticleOrFail } from "@/lib/articles/find-articles";
import { listVisibleRevisions } from "@/lib/articles/revisions";
import { createRouter, jsonResponse, problems } from "../router";
import {
  idParams,
  pageQuery,
  pageSchema,
  personSchema,
  timeSchema,
} from "../schemas";

export const revisionRoutes = createRouter();

const revisionSummarySchema = z
  .object({
    revision: z.number().int(),
    summary: z.string(),
    size: z.number().int(),
    origin: z.enum(["edit", "import", "starter"]),
    author: personSchema.nullable(),
    createdAt: timeSchema,
  })
  .openapi("RevisionSummary");

revisionRoutes.openapi(
  createRoute({
    method: "get",
    path: "/articles/{id}/revisions",
    tags: ["History"],
    summary: "List an article's revisions, newest first",
    request: { params: idParams, query: pageQuery },
    responses: {
      200: jsonResponse(pageSchema(revisionSummarySchema), "The revisions."),
      ...problems,
    },
  }),
  async (c) => {
    const { id } = await findVisibleArticleOrFail(c.req.valid("param").id);

    return c.json(await listVisibleRevisions(id, c.req.valid("query")), 200);
  },
);
