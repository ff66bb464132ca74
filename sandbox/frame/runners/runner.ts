import type { TestResult } from "../../results";

export type Report = (test: TestResult) => void;

/** A test framework, set up and ready for the example's files to be loaded. */
export interface Runner {
  /** Runs the tests that the files defined. */
  run(): Promise<void>;
  /** Left out where the framework listens for uncaught errors itself. */
  handleUncaught?(thrown: unknown): void;
}
