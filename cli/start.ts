import { type Command, InvalidArgumentError, Option } from "commander";
import { findDataDir, requireText } from "./data-option";

/** What bin/greenbar.mjs can do for the bundled code. */
export interface Launcher {
  /** Builds the pages if this is a checkout and they are stale. */
  buildPages(signal: AbortSignal): Promise<void>;
}

interface StartFlags {
  port: number;
  host: string;
  starter: boolean;
  dev: boolean;
}

export function addStartCommand(program: Command, launcher: Launcher): void {
  program
    .command("start")
    .description("migrate the database and serve the wiki")
    .addOption(
      new Option("--port <port>", "the port to listen on; 0 picks a free one")
        .default(3000)
        .env("PORT")
        .argParser(parsePort),
    )
    .option(
      "--host <address>",
      "the address to listen on",
      requireText,
      "127.0.0.1",
    )
    .option("--no-starter", "leave a new wiki empty of the starter articles")
    .addOption(new Option("--dev").default(false).hideHelp())
    .action(async (flags: StartFlags, command: Command) => {
      const { runWiki } = await import("@/server/run-wiki");

      await runWiki({ ...flags, ...launcher, dataDir: findDataDir(command) });
    });
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) {
    throw new InvalidArgumentError("It must be a number from 0 to 65535.");
  }

  return Number(text);
}
