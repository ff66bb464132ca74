import { text } from "node:stream/consumers";
import { Option, type Command } from "commander";
import { ROLES, type Role } from "@/lib/accounts/actor";
import { Problem } from "@/lib/platform/errors";
import { withWiki } from "./with-wiki";

export function addUserCommand(program: Command): void {
  program
    .command("user")
    .description("manage accounts")
    .command("add")
    .description("create an account")
    .argument("<email>", "the address to sign in with")
    .requiredOption("--name <name>", "the name that others see")
    .addOption(
      new Option("--role <role>", "what the person may do")
        .choices(ROLES)
        .default("contributor"),
    )
    .requiredOption("--password-stdin", "read the password from standard input")
    .action(addUser);
}

async function addUser(
  email: string,
  { name, role }: { name: string; role: Role },
  command: Command,
): Promise<void> {
  const { createUser, newUserSchema } = await import("@/lib/accounts/users");
  const { describeIssues } = await import("@/lib/platform/text-schemas");

  const password = (await text(process.stdin)).replace(/\r?\n$/, "");
  const user = newUserSchema.safeParse({ name, email, password });

  if (!user.success) {
    throw new Problem(
      400,
      "invalid_request",
      describeIssues(user.error).message,
    );
  }

  await withWiki(command, async () => {
    await createUser(user.data, role);
    console.log(`Added ${user.data.email} as ${role}.`);
  });
}
