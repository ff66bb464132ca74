import type { Locator, Page } from "@playwright/test";

export const button = (scope: Page | Locator, name: string) =>
  scope.getByRole("button", { name, exact: true });

export const link = (scope: Page | Locator, name: string) =>
  scope.getByRole("link", { name, exact: true });
