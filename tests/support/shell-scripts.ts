import fs from "node:fs";
import path from "node:path";

export function writeScript(folder: string, name: string, body: string) {
  const file = path.join(folder, name);

  fs.writeFileSync(file, `#!/bin/sh\n${body}\n`, { mode: 0o755 });

  return file;
}

/** Puts shell scripts first on PATH, in a new folder under `parent`. */
export function putOnPath(parent: string, scripts: Record<string, string>) {
  const folder = fs.mkdtempSync(path.join(parent, "on path "));

  for (const [name, script] of Object.entries(scripts)) {
    writeScript(folder, name, script);
  }

  process.env.PATH = `${folder}${path.delimiter}${process.env.PATH}`;

  return folder;
}
