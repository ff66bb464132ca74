import type { z } from "@hono/zod-openapi";
import type { MiddlewareHandler } from "hono";

export function optionalBody<Schema extends z.ZodType>(
  schema: Schema,
): { required: false; content: { "application/json": { schema: Schema } } } {
  return { required: false, content: { "application/json": { schema } } };
}

/** Many clients name JSON as the type of every request, even of an empty one. */
export const acceptEmptyJson: MiddlewareHandler = async (c, next) => {
  const isJson = /json/i.test(c.req.header("content-type") ?? "");

  if (isJson && (await c.req.text()) === "") {
    // Hono's cache holds promises, whatever its type says.
    Object.assign(c.req.bodyCache, { text: Promise.resolve("{}") });
  }

  await next();
};
