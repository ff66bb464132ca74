import { z } from "@hono/zod-openapi";
import { idParams, personSchema, timeSchema } from "../../schemas";

const integer = z.number().int();

export const revisionInUrl = z.coerce.number().int().min(0).max(1_000_000_000);

export const revisionParams = idParams.extend({ number: revisionInUrl.min(1) });

export const revisionSummarySchema = z
  .object({
    revision: integer,
    summary: z.string(),
    size: integer.describe("Of the source, in bytes."),
    sizeChange: integer,
    origin: z.enum(["edit", "import", "starter"]),
    author: personSchema.nullable(),
    coAuthors: z.array(personSchema),
    reviewer: personSchema.nullable().describe("Who approved it."),
    hidden: z.boolean().describe("Its text and summary are withheld."),
    createdAt: timeSchema,
  })
  .openapi("RevisionSummary");

const diffLines = z.array(
  z.object({
    line: integer,
    parts: z.array(z.object({ text: z.string(), changed: z.boolean() })),
  }),
);

export const comparisonSchema = z
  .object({
    from: revisionSummarySchema.nullable(),
    to: revisionSummarySchema,
    blocks: z.array(
      z.union([
        z.object({
          type: z.enum(["context", "change"]),
          before: diffLines,
          after: diffLines,
        }),
        z.object({ type: z.literal("skipped"), lines: integer }),
      ]),
    ),
    linesRemoved: integer,
    linesAdded: integer,
    truncated: z.boolean().describe("`blocks` stops before the last change."),
  })
  .openapi("Comparison");

export const blameSchema = z
  .object({
    revision: integer,
    ranges: z.array(
      z.object({
        line: integer,
        lines: z.array(z.string()),
        revision: integer,
        orEarlier: z.boolean().describe("The search stopped at this revision."),
      }),
    ),
    revisions: z.array(revisionSummarySchema),
  })
  .openapi("Blame");
