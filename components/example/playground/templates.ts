import type { Example } from "@/sandbox/example";

import * as code from "./template-code";

export interface Template {
  name: string;
  summary: string;
  example: Example;
}

export const FIRST_TEMPLATE = createExample({ "slug.test.js": code.SLUG_TEST });

export const TEMPLATES: Template[] = [
  {
    name: "Mocha and Chai",
    summary: "One file, no setup",
    example: FIRST_TEMPLATE,
  },
  {
    name: "Sinon",
    summary: "A spy and a fake clock",
    example: createExample({ "reminder.test.js": code.REMINDER_TEST }),
  },
  {
    name: "TypeScript",
    summary: "A module and its tests",
    example: createExample({
      "basket.test.ts": code.BASKET_TEST,
      "basket.ts": code.BASKET,
    }),
  },
  {
    name: "DOM with a demo",
    summary: "Testing Library drives a live page",
    example: createExample(
      {
        "counter.test.js": code.COUNTER_TEST,
        "main.js": code.COUNTER,
        "index.html": code.COUNTER_HTML,
        "style.css": code.COUNTER_CSS,
      },
      "page",
    ),
  },
  {
    name: "fast-check",
    summary: "One property, a hundred inputs",
    example: createExample({ "chunk.test.js": code.CHUNK_TEST }),
  },
  {
    name: "tape",
    summary: "Planned assertions, no globals",
    example: createExample({ "query.test.js": code.QUERY_TEST }),
  },
  {
    name: "Jasmine",
    summary: "Matchers and spies built in",
    example: createExample({ "once.spec.js": code.ONCE_SPEC }),
  },
  {
    name: "QUnit",
    summary: "Modules and an assert object",
    example: createExample({ "clamp.test.js": code.CLAMP_TEST }),
  },
];

function createExample(
  files: Record<string, string>,
  preview: Example["preview"] = null,
): Example {
  return {
    files: Object.entries(files).map(([path, text]) => ({ path, code: text })),
    fails: false,
    preview,
  };
}
