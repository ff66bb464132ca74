/**
 * Makes calls of `work` take turns. Calls made during one run share the next,
 * so that a slow server cannot build up a queue for Save to wait behind.
 */
export function oneAtATime(work: () => Promise<void>): () => Promise<void> {
  let last = Promise.resolve();
  let isWaiting = false;

  function run(): Promise<void> {
    isWaiting = false;

    return work();
  }

  return () => {
    if (!isWaiting) {
      isWaiting = true;
      last = last.then(run, run);
    }

    return last;
  };
}
