import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { createClient } from "@/server/database/create-client";
import { readSecret } from "@/server/secrets";
import { chooseAccount, handOver } from "./postgres-account";
import { findInstalled } from "./postgres-binaries";
import {
  checkVersion,
  type Cluster,
  createCluster,
  isCreated,
  OWN_NAME,
  removeStalePidFile,
  setPassword,
  toProgram,
} from "./postgres-cluster";
import { findPackaged } from "./postgres-packaged";
import {
  LOOPBACK,
  type Service,
  type ServiceContext,
  supervise,
  type Supervised,
} from "./supervise";

const WRONG_PASSWORD = "28P01";

export interface EmbeddedPostgres {
  url: string;
  stop(): Promise<void>;
}

/** The caller holds the data folder's lock. */
export async function startPostgres(
  context: ServiceContext,
): Promise<EmbeddedPostgres> {
  const folder = path.join(context.dataDir, "postgres");
  const password = readSecret(context.dataDir, "postgres");
  const account = chooseAccount(folder);
  const binaries =
    (await findInstalled(account)) ?? (await findPackaged(account));
  const cluster = { folder, account, binaries, password };

  try {
    const server = await startCluster(cluster, context);

    return {
      url: toUrl(cluster, server.port),
      stop: () => server.stop().finally(binaries.dispose),
    };
  } catch (error) {
    binaries.dispose();
    throw error;
  }
}

async function startCluster(
  cluster: Cluster,
  context: ServiceContext,
): Promise<Supervised> {
  if (!isCreated(cluster)) {
    context.report(`Creating a database in ${context.dataDir}…`);
    await createCluster(cluster);
  }

  checkVersion(cluster);
  handOver(cluster.folder, cluster.account);

  const service = describeService(cluster, context);

  try {
    return await supervise(service, context);
  } catch (error) {
    if (!isWrongPassword(error)) {
      throw error;
    }

    // The secrets were deleted, or the cluster was copied without them.
    await setPassword(cluster);

    return supervise(service, context);
  }
}

function describeService(cluster: Cluster, context: ServiceContext): Service {
  return {
    name: "PostgreSQL",
    pidFile: path.join(context.dataDir, "run", "postgres.pid"),

    async prepare(port) {
      removeStalePidFile(cluster);

      return toProgram(cluster, "postgres", [
        `--port=${port}`,
        `--listen_addresses=${LOOPBACK}`,
        "--unix_socket_directories=",
      ]);
    },

    isReady: (port) => acceptsConnections(toUrl(cluster, port)),

    // The backends of a killed server take a moment to notice and leave.
    async repair(output) {
      return /pre-existing shared memory/.test(output) && sleep(1000, true);
    },
  };
}

async function acceptsConnections(url: string): Promise<boolean> {
  const client = createClient(url, 5000);

  try {
    await client.connect();

    return true;
  } catch (error) {
    const isRefusal =
      error instanceof pg.DatabaseError && !error.code?.startsWith("57");

    if (isRefusal) {
      throw error;
    }

    return false;
  } finally {
    await client.end();
  }
}

function isWrongPassword(error: unknown): boolean {
  return error instanceof pg.DatabaseError && error.code === WRONG_PASSWORD;
}

// The mode is spelt out so that the user's PGSSLMODE does not apply.
function toUrl({ password }: Cluster, port: number): string {
  return `postgres://${OWN_NAME}:${encodeURIComponent(password)}@${LOOPBACK}:${port}/${OWN_NAME}?sslmode=disable`;
}
