const shared = {
  extensionsToTreatAsEsm: [".ts"],
  moduleNameMapper: { "^@/(.*)$": "<rootDir>/$1" },
  modulePathIgnorePatterns: ["<rootDir>/(.next|dist|data)/"],
  transform: { "\\.ts$": ["@swc/jest", { jsc: { target: "es2023" } }] },
};

const config = {
  testTimeout: 60_000,
  projects: [
    {
      ...shared,
      displayName: "unit",
      testMatch: ["<rootDir>/tests/{lib,components,sandbox}/**/*.test.ts"],
    },
    {
      ...shared,
      displayName: "api",
      testMatch: ["<rootDir>/tests/api/**/*.test.ts"],
      globalSetup: "<rootDir>/tests/support/start-services.mjs",
      globalTeardown: "<rootDir>/tests/support/stop-services.mjs",
    },
    {
      ...shared,
      displayName: "process",
      testMatch: ["<rootDir>/tests/{cli,server}/**/*.test.ts"],
    },
  ],
};

export default config;
