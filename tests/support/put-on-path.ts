import fs from "node:fs";
import path from "node:path";

/** Puts shell scripts first on PATH, in a new folder under `parent`. */
export function putOnPath(parent: string, scripts: Record<string, string>) {
  const folder = fs.mkdtempSync(path.join(parent, "on path "));

  for (const [name, script] of Object.entries(scripts)) {
    const file = path.join(folder, name);

    fs.writeFileSync(file, `#!/bin/sh\n${script}`, { mode: 0o755 });
  }

  process.env.PATH = `${folder}${path.delimiter}${process.env.PATH}`;

  return folder;
}
