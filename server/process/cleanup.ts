type Step = () => unknown;

export interface Cleanup {
  add(step: Step): void;
  /** Runs the steps last to first. One that fails does not keep back the rest. */
  run(): Promise<void>;
}

export function createCleanup(): Cleanup {
  const steps: Step[] = [];

  async function run(): Promise<void> {
    const step = steps.pop();

    if (step) {
      try {
        await step();
      } finally {
        await run();
      }
    }
  }

  return { add: (step) => void steps.push(step), run };
}
