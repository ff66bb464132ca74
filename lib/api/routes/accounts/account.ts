import { createRoute, z } from "@hono/zod-openapi";
import { loadAccount, updateAccount } from "@/lib/accounts/account";
import {
  endOtherSignIns,
  endSignIn,
  listSignIns,
} from "@/lib/accounts/sign-ins";
import { newUserSchema } from "@/lib/accounts/users";
import {
  createRouter,
  jsonBody,
  jsonResponse,
  problems,
  requires,
} from "../../router";
import {
  idParams,
  memberSchema,
  pageQuery,
  pageSchema,
  timeSchema,
} from "../../schemas";

export const accountRoutes = createRouter();

const common = { tags: ["Accounts"], ...requires("account.manage") };

const accountSchema = memberSchema
  .extend({
    email: z.string(),
    mailNotifications: z.boolean(),
    hasPassword: z.boolean(),
    hasOidc: z.boolean(),
  })
  .openapi("Account");

const signInSchema = z
  .object({
    id: z.string(),
    isCurrent: z.boolean(),
    ipAddress: z.string().nullable(),
    userAgent: z.string().nullable(),
    createdAt: timeSchema,
    expiresAt: timeSchema,
  })
  .openapi("SignIn");

accountRoutes.openapi(
  createRoute({
    ...common,
    method: "get",
    path: "/account",
    summary: "Get your account",
    responses: { 200: jsonResponse(accountSchema, "Yours."), ...problems },
  }),
  async (c) => c.json(await loadAccount(c.var.member), 200),
);

accountRoutes.openapi(
  createRoute({
    ...common,
    method: "patch",
    path: "/account",
    summary: "Change your name, or whether you get mail",
    request: {
      body: jsonBody(
        z.strictObject({
          name: newUserSchema.shape.name.optional(),
          mailNotifications: z.boolean().optional(),
        }),
      ),
    },
    responses: { 200: jsonResponse(accountSchema, "Saved."), ...problems },
  }),
  async (c) =>
    c.json(await updateAccount(c.var.member, c.req.valid("json")), 200),
);

accountRoutes.openapi(
  createRoute({
    ...common,
    method: "get",
    path: "/account/sessions",
    summary: "List where you are signed in",
    request: { query: pageQuery },
    responses: {
      200: jsonResponse(pageSchema(signInSchema), "Newest first."),
      ...problems,
    },
  }),
  async (c) => {
    const page = c.req.valid("query");

    return c.json(
      await listSignIns(c.var.member, c.req.raw.headers, page),
      200,
    );
  },
);

accountRoutes.openapi(
  createRoute({
    ...common,
    method: "delete",
    path: "/account/sessions",
    summary: "End all your sign-ins but the one that asks",
    responses: { 204: { description: "They have ended." }, ...problems },
  }),
  async (c) => {
    await endOtherSignIns(c.var.member, c.req.raw.headers);

    return c.body(null, 204);
  },
);

accountRoutes.openapi(
  createRoute({
    ...common,
    method: "delete",
    path: "/account/sessions/{id}",
    summary: "End one of your sign-ins",
    request: { params: idParams },
    responses: { 204: { description: "It has ended." }, ...problems },
  }),
  async (c) => {
    await endSignIn(c.var.member, c.req.valid("param").id);

    return c.body(null, 204);
  },
);
