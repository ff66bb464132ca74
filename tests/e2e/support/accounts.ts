import { randomUUID } from "node:crypto";
import { runGreenbar } from "../../support/wiki-process";

export type Role = "contributor" | "editor" | "admin";

export function unique(stem: string) {
  return `${stem}-${randomUUID().slice(0, 8)}`;
}

export function newCredentials(role: Role, name = unique(`Test ${role}`)) {
  return { name, email: `${unique(role)}@example.com`, password: randomUUID() };
}

async function greenbar(args: string[], input?: string) {
  const result = await runGreenbar([...args, "--data", process.env.E2E_DATA], {
    input,
  });

  if (result.code !== 0) {
    throw new Error(`greenbar ${args[0]} failed: ${result.stderr}`);
  }

  return result.stdout.trim();
}

export async function addUser(role: Role, name?: string) {
  const user = newCredentials(role, name);
  const flags = ["--name", user.name, "--role", role, "--password-stdin"];

  await greenbar(["user", "add", user.email, ...flags], user.password);

  return user;
}

export function createToken({ email }: { email: string }) {
  return greenbar(["token", "create", email]);
}
