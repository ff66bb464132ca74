import { createRoute, z } from "@hono/zod-openapi";
import { enterEditor, leaveEditor } from "@/lib/drafts/presence";
import { createRouter, jsonResponse, problems, requires } from "../../router";
import { idParams, personSchema } from "../../schemas";

export const presenceRoutes = createRouter();

presenceRoutes.openapi(
  createRoute({
    method: "put",
    path: "/articles/{id}/presence",
    tags: ["Drafts"],
    summary: "Say that you have an article open in the editor",
    description: "It holds for 90 seconds.",
    ...requires("draft.manage", "draft"),
    request: { params: idParams },
    responses: {
      200: jsonResponse(
        z.object({ others: z.array(personSchema), revision: z.number().int() }),
        "Who else has it open, and its current revision.",
      ),
      ...problems,
    },
  }),
  async (c) =>
    c.json(await enterEditor(c.var.member, c.req.valid("param").id), 200),
);

presenceRoutes.openapi(
  createRoute({
    method: "delete",
    path: "/articles/{id}/presence",
    tags: ["Drafts"],
    summary: "Say that you have closed the editor",
    ...requires("draft.manage", "draft"),
    request: { params: idParams },
    responses: { 204: { description: "It is noted." }, ...problems },
  }),
  async (c) => {
    await leaveEditor(c.var.member, c.req.valid("param").id);

    return c.body(null, 204);
  },
);
