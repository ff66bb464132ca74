import { Logger, run, type Runner, type TaskList } from "graphile-worker";
import {
  queueOutdatedRenderings,
  refreshRendering,
} from "@/lib/articles/refresh-renderings";
import { checkExamples, queueOutdatedChecks } from "@/lib/examples/check-job";
import { sendMail } from "@/lib/notifications/mail-job";
import { notify } from "@/lib/notifications/notify-job";
import type { JobName, JobPayloads } from "@/lib/platform/jobs";
import { config, log } from "@/lib/platform/runtime";
import { indexArticle } from "@/lib/search/index-job";
import { startIndexUpkeep } from "@/lib/search/upkeep";

type Tasks = { [Name in JobName]: (job: JobPayloads[Name]) => Promise<void> };

const TASKS: Tasks = {
  "index-article": indexArticle,
  "check-examples": checkExamples,
  "refresh-rendering": refreshRendering,
  notify,
  "send-mail": sendMail,
};

/** A stuck browser or mail server must never hold up the quick jobs. */
const LANES: { jobs: JobName[]; concurrency: number }[] = [
  { jobs: ["index-article", "refresh-rendering", "notify"], concurrency: 4 },
  { jobs: ["check-examples"], concurrency: 1 },
  { jobs: ["send-mail"], concurrency: 2 },
];

export async function startWorker(): Promise<{ stop(): Promise<void> }> {
  await queueOutdatedRenderings();
  await queueOutdatedChecks();

  const lanes = await Promise.all(LANES.map(startLane));
  const upkeep = startIndexUpkeep();

  return {
    async stop() {
      await Promise.all([upkeep, ...lanes].map((part) => part.stop()));
    },
  };
}

function startLane({
  jobs,
  concurrency,
}: (typeof LANES)[number]): Promise<Runner> {
  const tasks = jobs.map((name) => [name, TASKS[name]]);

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
