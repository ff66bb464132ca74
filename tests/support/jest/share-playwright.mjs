import { jest } from "@jest/globals";

// See environment.mjs.
jest.unstable_mockModule("playwright-core", () =>
  globalThis.importWithNode("playwright-core"),
);
