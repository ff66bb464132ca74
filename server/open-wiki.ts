import { closeRuntime, log, openRuntime } from "@/lib/platform/runtime";
import { migrate } from "./database/migrate";
import { agreeOnSecret } from "./database/shared-secret";
import type { Environment } from "./environment";
import { readIntegrations } from "./integrations";
import { readSecret } from "./secrets";
import { createDataFolder } from "./services/data-folder";
import { openServices, type ServicesRequest } from "./services/open-services";

/** Makes `lib` usable: services running, database migrated, runtime open. */
export async function openWiki(
  request: Omit<ServicesRequest, "report"> & { listenUrl?: string },
): Promise<void> {
  const { dataDir, environment, cleanup, signal } = request;
  const integrations = readIntegrations(environment);
  let isOpen = false;

  // The start speaks to a person; what happens later belongs in the log.
  function report(message: string): void {
    if (isOpen) {
      log().warn(message);
    } else {
      console.error(message);
    }
  }

  const addresses = await openServices({ ...request, report });

  signal?.throwIfAborted();
  await migrate(addresses.databaseUrl);

  openRuntime({
    ...addresses,
    ...integrations,
    listenUrl: request.listenUrl,
    secret:
      environment.GREENBAR_SECRET ??
      (await findAppSecret(dataDir, environment)),
    publicUrl: environment.PUBLIC_URL ?? null,
    trustedProxies: environment.TRUSTED_PROXIES,
    logLevel: environment.LOG_LEVEL,
  });
  isOpen = true;

  cleanup.add(() => {
    isOpen = false;

    return closeRuntime();
  });
}

async function findAppSecret(
  dataDir: string,
  { DATABASE_URL }: Environment,
): Promise<string> {
  createDataFolder(dataDir);

  const own = readSecret(dataDir, "app");

  // Other processes may share an external database, but not this folder.
  return DATABASE_URL ? agreeOnSecret(DATABASE_URL, own) : own;
}
