import { Logger, run, type Runner, type TaskList } from "graphile-worker";
import {
  queueOutdatedRenderings,
  refreshRendering,
} from "@/lib/articles/refresh-renderings";
import { checkExamples, queueOutdatedChecks } from "@/lib/examples/check-job";
import type { JobName, JobPayloads } from "@/lib/platform/jobs";
import { config, log } from "@/lib/platform/runtime";
import { indexArticle } from "@/lib/search/index-job";
import { startIndexUpkeep } from "@/lib/search/upkeep";

type Tasks = { [Name in JobName]: (job: JobPayloads[Name]) => Promise<void> };

const TASKS: Tasks = {
  "index-article": indexArticle,
  "check-examples": checkExamples,
  "refresh-rendering": refreshRendering,
};

/** Slow jobs have a lane of their own, so they never hold up the quick ones. */
const SLOW_JOBS = new Set<string>(["check-examples"] satisfies JobName[]);

export async function startWorker(): Promise<{ stop(): Promise<void> }> {
  await queueOutdatedRenderings();
  await queueOutdatedChecks();

  const lanes = await Promise.all([
    startLane((name) => !SLOW_JOBS.has(name), 4),
    startLane((name) => SLOW_JOBS.has(name), 1),
  ]);

  const upkeep = startIndexUpkeep();

  return {
    async stop() {
      await Promise.all([upkeep, ...lanes].map((part) => part.stop()));
    },
  };
}

function startLane(
  takes: (name: string) => boolean,
  concurrency: number,
): Promise<Runner> {
  const tasks = Object.entries(TASKS).filter(([name]) => takes(name));

  return run({
    connectionString: config().databaseUrl,
    maxPoolSize: concurrency + 2,
    concurrency,
    taskList: Object.fromEntries(tasks) as TaskList,
    parsedCronItems: [],
    noHandleSignals: true,
    logger: new Logger(() => (level, message) => {
      log()[level === "error" || level === "warning" ? "warn" : "debug"](
        message,
      );
    }),
  });
}
