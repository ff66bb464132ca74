import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { download } from "../support/client";
import { load } from "../support/load";

const SECONDS = 5;
const TITLE = "Benchmark";

/**
 * How many reads a second a new MediaWiki answers from its file cache, for the
 * same text. It needs `php` with SQLite and APCu, and writes only to a
 * temporary folder.
 */
export async function rateMediaWiki(
  installation: string,
  markdown: string,
): Promise<number> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "greenbar-mediawiki-"));
  const address = `127.0.0.1:${await findFreePort()}`;
  const env = {
    ...process.env,
    MW_CONFIG_FILE: path.join(folder, "LocalSettings.php"),
    PHP_CLI_SERVER_WORKERS: String(os.availableParallelism()),
  };

  const maintain = (script: string, args: string[], input = ""): Buffer =>
    execFileSync("php", [`maintenance/${script}.php`, ...args], {
      ...{ cwd: installation, env, input },
    });

  try {
    maintain("install", [
      ...["--dbtype=sqlite", `--dbpath=${folder}`, `--confpath=${folder}`],
      ...[`--server=http://${address}`, "--scriptpath=", "--skins=Vector"],
      ...[`--pass=${crypto.randomUUID()}`, "Peer", "Admin"],
    ]);

    fs.appendFileSync(env.MW_CONFIG_FILE, toSettings(folder));
    maintain("edit", [TITLE], toWikitext(markdown));
    maintain("runJobs", []);

    // Its own process group, so that the workers end with it.
    const server = spawn(
      "php",
      ["-d", "opcache.enable_cli=1", "-d", "apc.enable_cli=1", "-S", address],
      { cwd: installation, env, stdio: "ignore", detached: true },
    );

    await once(server, "spawn");

    return await rate(`http://${address}/index.php?title=${TITLE}`).finally(
      () => process.kill(-Number(server.pid)),
    );
  } finally {
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

function toSettings(folder: string): string {
  return `
$wgMainCacheType = CACHE_ACCEL;
$wgCacheDirectory = ${JSON.stringify(folder)};
$wgUseFileCache = true;
$wgFileCacheDirectory = "$wgCacheDirectory/pages";
$wgUseGzip = true;
$wgJobRunRate = 0;
`;
}

/** Near enough: from the file cache, only the page's length matters. */
function toWikitext(markdown: string): string {
  return markdown
    .replace(/^```.*\n([^]*?)^```$/gm, "<pre>$1</pre>")
    .replace(/^(#{2,6}) (.+)$/gm, (_, hashes: string, title: string) => {
      const signs = "=".repeat(hashes.length);

      return `${signs} ${title} ${signs}`;
    })
    .replace(/`([^`\n]+)`/g, "<code><nowiki>$1</nowiki></code>");
}

async function rate(url: string): Promise<number> {
  await sleep(1000);
  await download(url, "gzip");

  if (!String(await download(url, "identity")).includes("<!-- Cached")) {
    throw new Error("MediaWiki did not answer from its file cache.");
  }

  await load(url, 2);

  return (await load(url, SECONDS)) / SECONDS;
}

async function findFreePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");

  await once(server, "listening");

  const { port } = server.address() as AddressInfo;

  await once(server.close(), "close");

  return port;
}
