import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";

/** A hash of the names and contents of files and folders under `root`. */
export function fingerprint(root, inputs) {
  try {
    return hashFiles(root, inputs);
  } catch (error) {
    // An editor that saves by renaming makes a file vanish for a moment.
    if (error.code === "ENOENT") {
      return fingerprint(root, inputs);
    }

    throw error;
  }
}

function hashFiles(root, inputs) {
  const hash = createHash("sha256");

  for (const file of inputs.flatMap((input) => listFiles(root, input))) {
    const content = readFileSync(path.join(root, file));

    hash.update(`${file}\0${content.length}\0`).update(content);
  }

  return hash.digest("hex");
}

function listFiles(root, input) {
  const stats = statSync(path.join(root, input), { throwIfNoEntry: false });

  if (!stats?.isDirectory()) {
    return stats ? [input] : [];
  }

  // Dot files are editors' and file managers' droppings.
  return readdirSync(path.join(root, input))
    .filter((name) => !name.startsWith("."))
    .sort()
    .flatMap((name) => listFiles(root, `${input}/${name}`));
}
