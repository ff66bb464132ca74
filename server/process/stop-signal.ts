import { whenNpmIsGone } from "./npm-script.mjs";

const GRACE_MS = 30_000;

/**
 * Aborts when the process is asked to stop. Repeats are ignored, since npm
 * passes on a Ctrl-C that has already reached the whole process group.
 */
export function listenForStop(): AbortSignal {
  const controller = new AbortController();
  const stop = (): void => controller.abort();

  for (const event of ["SIGINT", "SIGTERM", "SIGHUP", "disconnect"]) {
    process.on(event, stop);
  }

  whenNpmIsGone(stop);

  controller.signal.addEventListener("abort", () => {
    setTimeout(() => {
      process.stderr.write(
        `Greenbar did not stop within ${GRACE_MS / 1000} s.\n`,
      );
      process.exit(1);
    }, GRACE_MS).unref();
  });

  return controller.signal;
}
