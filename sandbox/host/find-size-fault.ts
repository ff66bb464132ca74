import type { Example } from "../example";
import { RUN_LIMITS } from "../limits";
import type { RunError } from "../results";

/** Why an example is too large to run, or null if it is not. */
export function findSizeFault(example: Example): RunError | null {
  const { size } = new Blob(example.files.map((file) => file.code));
  const limit = RUN_LIMITS.exampleBytes;

  return size > limit
    ? { message: `The example is over the limit of ${limit / 1024} kB.` }
    : null;
}
