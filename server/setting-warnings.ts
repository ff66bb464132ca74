import type { Environment } from "./environment";
import { askMeilisearch } from "./services/ask-meilisearch";

const FALLBACK = "Postgres answers searches meanwhile.";

/** Names the variables that are well formed, yet cannot be what was meant. */
export async function warnOfSettings(
  environment: Environment,
  warn: (message: string) => void = console.error,
): Promise<void> {
  const { PUBLIC_URL, TRUSTED_PROXIES, MEILI_URL } = environment;

  // The wiki speaks no TLS itself, so there is a proxy.
  if (PUBLIC_URL?.startsWith("https:") && TRUSTED_PROXIES === 0) {
    warn(
      "PUBLIC_URL is https, but TRUSTED_PROXIES is 0: all visitors will share the proxy's rate limits.",
    );
  }

  if (MEILI_URL && MEILI_URL !== "none") {
    const key = environment.MEILI_MASTER_KEY ?? environment.MEILI_KEY;
    const status = await askMeilisearch(MEILI_URL, key);

    if (status === 401 || status === 403) {
      warn(`Meilisearch refuses the key: check MEILI_MASTER_KEY. ${FALLBACK}`);
    } else if (status !== 200) {
      warn(`Meilisearch does not answer: check MEILI_URL. ${FALLBACK}`);
    }
  }
}
