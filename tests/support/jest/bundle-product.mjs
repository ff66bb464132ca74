import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { bundleForNode } from "../../../scripts/toolchain/bundle.mjs";
import { fromRoot } from "../../../scripts/toolchain/root.mjs";

const FOLDER = "dist/tests";
const PRODUCT_IMPORT = /(?<=(?:from |import\(?)\s*")@\/(?!tests\/)[^"]+/g;

/** The product's modules that the files in some folders import. */
function findImports(folders) {
  const sources = folders.flatMap((folder) =>
    fs
      .readdirSync(fromRoot(folder), { recursive: true })
      .filter((file) => file.endsWith(".ts"))
      .map((file) => fs.readFileSync(fromRoot(folder, file), "utf8")),
  );

  return [...new Set(sources.join("\n").match(PRODUCT_IMPORT))];
}

/**
 * Bundles what the API tests import of the product, as `greenbar` itself is
 * bundled, and gives the URL of a module that exports it as `MODULES`, by name.
 * Its `services` are those of tests/support/services.ts.
 */
export async function bundleProduct() {
  const names = findImports(["tests/api", "tests/support"]);
  const entry = `${FOLDER}/entry.mjs`;

  const lines = [
    ...names.map((name, index) => `import * as m${index} from "${name}";`),
    `export const MODULES = {${names.map((name, index) => `"${name}": m${index}`)}};`,
    `export * as services from "@/tests/support/services";`,
  ];

  fs.mkdirSync(fromRoot(FOLDER), { recursive: true });
  fs.writeFileSync(fromRoot(entry), lines.join("\n"));
  await bundleForNode({ product: entry }, FOLDER);

  // Under --watch, Node would otherwise answer with the previous run's module.
  return `${pathToFileURL(fromRoot(FOLDER, "product.js"))}?${Date.now()}`;
}
