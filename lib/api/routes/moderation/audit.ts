import { createRoute, z } from "@hono/zod-openapi";
import { auditFilterSchema, listAudit } from "@/lib/audit/list-audit";
import { createRouter, jsonResponse, problems, requires } from "../../router";
import { pageQuery, pageSchema, personSchema, timeSchema } from "../../schemas";

export const auditRoutes = createRouter();

const entrySchema = z
  .object({
    id: z.string(),
    actor: personSchema.nullable().describe("Null for the command line."),
    action: z.string(),
    target: z.object({ type: z.string(), id: z.string(), label: z.string() }),
    details: z.record(
      z.string(),
      z.union([z.string(), z.number(), z.boolean(), z.null()]),
    ),
    createdAt: timeSchema,
  })
  .openapi("AuditEntry");

auditRoutes.openapi(
  createRoute({
    method: "get",
    path: "/audit",
    tags: ["Wiki"],
    summary: "List the audit log, newest first",
    ...requires("wiki.administer"),
    request: { query: pageQuery.extend(auditFilterSchema.shape) },
    responses: {
      200: jsonResponse(pageSchema(entrySchema), "The entries."),
      ...problems,
    },
  }),
  async (c) => {
    const query = c.req.valid("query");

    return c.json(await listAudit(query, query), 200);
  },
);
