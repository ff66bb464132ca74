import { ensureBuilt } from "../../../scripts/toolchain/build.mjs";
import { ROOT } from "../../../scripts/toolchain/root.mjs";
import { bundleProduct } from "./bundle-product.mjs";

/** One real Postgres and one real Meilisearch for all the API tests. */
export default async function setUp() {
  process.env.GREENBAR_PACKAGE_ROOT = ROOT;

  await ensureBuilt(["server", "sandbox"]);
  process.env.TEST_BUNDLE = await bundleProduct();

  const { services } = await import(process.env.TEST_BUNDLE);
  const { databaseUrl, meili, stop } = await services.startServices({
    search: true,
  });

  try {
    if (!meili) {
      throw new Error("The API tests need a `meilisearch` on PATH.");
    }

    await services.createTemplate(databaseUrl);
  } catch (error) {
    await stop();
    throw error;
  }

  globalThis.stopTestServices = stop;
  process.env.TEST_DATABASE_URL = databaseUrl;
  process.env.TEST_MEILI_URL = meili.url;
  process.env.TEST_MEILI_KEY = meili.key;
}
