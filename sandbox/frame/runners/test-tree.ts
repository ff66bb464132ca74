import type { TestResult } from "../../results";
import { now } from "../real";
import { describeError } from "../report/describe-error";
import type { Report } from "./runner";

export interface TreeTest extends TestResult {
  startedAt: number;
}

/**
 * For the tape family, where a test holds both assertions and other tests.
 * Each is one result, in the order of starting, so none can be reported until
 * the outermost has ended.
 */
export class TestTree {
  private unreported: TreeTest[] = [];

  constructor(private readonly report: Report) {}

  start(
    name: string,
    parent: TreeTest | undefined,
    isSkipped: boolean,
  ): TreeTest {
    const test: TreeTest = {
      suites: parent ? [...parent.suites, parent.name] : [],
      name: String(name),
      state: isSkipped ? "skipped" : "passed",
      durationMs: 0,
      startedAt: now(),
    };

    if (!parent) {
      this.flush();
    }

    this.unreported.push(test);

    return test;
  }

  /** The first failure is the test's error. */
  fail(test: TreeTest, thrown: unknown): void {
    if (test.state === "failed") {
      return;
    }

    test.state = "failed";
    test.error = describeError(thrown);

    // An assertion that came after its test had ended is a result of its own.
    if (!this.unreported.includes(test)) {
      this.report(test);
    }
  }

  end(test: TreeTest): void {
    test.durationMs = now() - test.startedAt;
  }

  flush(): void {
    this.unreported.splice(0).forEach(this.report);
  }
}
