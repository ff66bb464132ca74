import type { Command } from "commander";
import {
  summariseReport,
  type ImportProgress,
  type ImportReport,
} from "@/lib/transfer/report";
import { requireText } from "./data-option";
import { withWiki } from "./with-wiki";

interface ImportFlags {
  prefix?: string;
  overwrite?: boolean;
  json?: boolean;
}

export function addImportCommand(program: Command): void {
  program
    .command("import")
    .description("make articles of Markdown and MDX files, with their images")
    .argument("<path>", "a file, a folder or a zip archive", requireText)
    .option("--prefix <slug>", "the address to put the articles under")
    .option("--overwrite", "replace edits that were made in the wiki")
    .option("--json", "print the report as JSON")
    .action(runImport);
}

async function runImport(
  path: string,
  { prefix, overwrite, json }: ImportFlags,
  command: Command,
): Promise<void> {
  const { importPath } = await import("@/lib/transfer/import-path");

  await withWiki(command, async () => {
    const report = await importPath(path, { prefix, overwrite, onProgress });

    console.log(json ? JSON.stringify(report, null, 2) : formatReport(report));
    process.exitCode = report.failed.length > 0 ? 1 : 0;
  });
}

/** One line that counts up in a terminal, and a line every tenth in a log. */
function onProgress({ done, total }: ImportProgress): void {
  const text = `Importing: ${done} of ${total}`;

  if (process.stderr.isTTY) {
    process.stderr.write(`\r${text}${done === total ? "\n" : ""}`);
  } else if (done === total || done % Math.ceil(total / 10 + 9) === 0) {
    console.error(text);
  }
}

function formatReport(report: ImportReport): string {
  const articles = report.articles.flatMap(
    ({ file, slug, status, warnings }) => [
      `${status.padEnd(9)} ${file} -> ${slug}`,
      ...warnings.map(
        ({ line, message }) => `  warning ${file}:${line}: ${message}`,
      ),
    ],
  );
  const failed = report.failed.map(
    ({ file, message }) => `failed    ${file}: ${message}`,
  );

  // Names and links come from the files, and must not steer the terminal.
  return [...articles, ...failed, "", `${summariseReport(report)}.`]
    .map((line) => line.replace(/\p{Cc}/gu, "\uFFFD"))
    .join("\n");
}
