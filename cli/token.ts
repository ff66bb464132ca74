import type { Command } from "commander";
import { withWiki } from "./with-wiki";

export function addTokenCommand(program: Command): void {
  program
    .command("token")
    .description("manage API tokens")
    .command("create")
    .description("print a new API token that acts as the account")
    .argument("<email>", "the account's address")
    .option("--name <name>", "a label for the account page", "Command line")
    .action(printNewToken);
}

async function printNewToken(
  email: string,
  { name }: { name: string },
  command: Command,
): Promise<void> {
  const { createToken } = await import("@/lib/accounts/tokens");
  const { findMemberByEmailOrFail } = await import("@/lib/accounts/users");

  await withWiki(command, async () => {
    const owner = await findMemberByEmailOrFail(email);

    console.log((await createToken(owner, name)).token);
  });
}
