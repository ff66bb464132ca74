import { pathToFileURL } from "node:url";
import { ensureBuilt } from "../../scripts/toolchain/build.mjs";
import { bundleForNode } from "../../scripts/toolchain/bundle.mjs";
import { fromRoot, ROOT } from "../../scripts/toolchain/root.mjs";

/** One real Postgres and one real Meilisearch for all the API tests. */
export default async function setUp() {
  process.env.GREENBAR_PACKAGE_ROOT = ROOT;

  // Jest does not map `@/` for its global set-up, hence the bundle.
  await ensureBuilt(["client"]);
  await bundleForNode({ services: "tests/support/services.ts" }, "dist/tests");

  const bundle = pathToFileURL(fromRoot("dist/tests/services.js"));
  const { createTemplate, startServices } = await import(bundle.href);
  const { databaseUrl, meili, stop } = await startServices({ search: true });

  try {
    if (!meili) {
      throw new Error("The API tests need a `meilisearch` on PATH.");
    }

    await createTemplate(databaseUrl);
  } catch (error) {
    await stop();
    throw error;
  }

  globalThis.stopTestServices = stop;
  process.env.TEST_DATABASE_URL = databaseUrl;
  process.env.TEST_MEILI_URL = meili.url;
  process.env.TEST_MEILI_KEY = meili.key;
}
