import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "@/lib/platform/errors";
import type { Environment } from "@/server/environment";
import type { Cleanup } from "@/server/process/cleanup";
import {
  type Addresses,
  createDataFolder,
  findOfferedServices,
  lockForWiki,
  offerServices,
  tryLockServices,
} from "./data-folder";
import { startMeilisearch } from "./meilisearch";
import { startPostgres } from "./postgres";
import type { ServiceContext } from "./supervise";

export interface ServicesRequest extends ServiceContext {
  environment: Environment;
  /** The wiki shares its services with commands; a command keeps its own. */
  user: "wiki" | "command";
  search: boolean;
  /** Receives the steps that stop what was started, also if opening fails. */
  cleanup: Cleanup;
}

/** Finds or starts Postgres and Meilisearch, and says where they are. */
export async function openServices(
  request: ServicesRequest,
): Promise<Addresses> {
  const { dataDir, environment, user, cleanup } = request;
  const external = readExternal(environment);

  // With nothing embedded, any number of processes can share a data folder.
  if (external.databaseUrl && ("meili" in external || !request.search)) {
    return { databaseUrl: external.databaseUrl, meili: external.meili ?? null };
  }

  createDataFolder(dataDir);

  if (user === "wiki") {
    cleanup.add((await lockForWiki(dataDir)).release);
  }

  const offered = await waitForTurn(request);

  if (offered) {
    return { ...offered, ...external };
  }

  const addresses = await startMissing(external, request);

  if (user === "wiki") {
    cleanup.add(offerServices(dataDir, addresses));
  }

  return addresses;
}

function readExternal(environment: Environment): Partial<Addresses> {
  const { DATABASE_URL: databaseUrl, MEILI_URL: url } = environment;
  const key = environment.MEILI_MASTER_KEY ?? environment.MEILI_KEY;

  return {
    ...(databaseUrl && { databaseUrl }),
    ...(url && { meili: url === "none" ? null : { url, key } }),
  };
}

/** Ends with the running wiki's services, or with null and the lock on them. */
async function waitForTurn(
  request: ServicesRequest,
): Promise<Addresses | null> {
  const { dataDir, signal } = request;

  for (let attempt = 0; ; attempt++) {
    const offered = findOfferedServices(dataDir);

    if (offered) {
      return offered;
    }

    const lock = await tryLockServices(dataDir);

    if (lock) {
      request.cleanup.add(lock.release);

      return null;
    }

    if (attempt === 0) {
      request.report(
        `Waiting for another Greenbar process that is using ${dataDir}…`,
      );
    }

    await sleep(100, undefined, { signal });
  }
}

async function startMissing(
  external: Partial<Addresses>,
  request: ServicesRequest,
): Promise<Addresses> {
  const searching =
    "meili" in external || !request.search
      ? external.meili
      : startSearch(request);

  try {
    return {
      databaseUrl: external.databaseUrl ?? (await startDatabase(request)),
      meili: (await searching) ?? null,
    };
  } finally {
    // The cleanup must know of Meilisearch even if Postgres failed first.
    await searching;
  }
}

async function startDatabase(request: ServicesRequest): Promise<string> {
  const { url, stop } = await startPostgres(request);

  request.cleanup.add(stop);

  return url;
}

async function startSearch(
  request: ServicesRequest,
): Promise<Addresses["meili"]> {
  try {
    const { url, key, stop } = await startMeilisearch(request);

    request.cleanup.add(stop);

    return { url, key };
  } catch (error) {
    if (!request.signal?.aborted) {
      request.report(`${messageOf(error)}\nSearching with Postgres instead.`);
    }

    return null;
  }
}
