// What the API tests take from Node rather than Jest. See environment.mjs.
import { jest } from "@jest/globals";

// Slow to load, or, like Yjs, broken by a copy other than the product's.
const LIBRARIES = [
  "@hocuspocus/provider",
  "@hono/node-server",
  "better-auth/crypto",
  "pg",
  "supertest",
  "yjs",
];

const { MODULES } = await globalThis.importWithNode(process.env.TEST_BUNDLE);

for (const [name, exports] of Object.entries(MODULES)) {
  jest.unstable_mockModule(name, () => exports);
}

for (const name of LIBRARIES) {
  jest.unstable_mockModule(name, () => globalThis.importWithNode(name));
}
