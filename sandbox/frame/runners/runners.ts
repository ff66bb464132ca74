import type { RunnerName } from "../../choose-runner";
import { createJasmineRunner } from "./jasmine";
import { createMochaRunner } from "./mocha";
import { createQUnitRunner } from "./qunit";
import type { Report, Runner } from "./runner";
import { createTapeRunner } from "./tape";
import { createTapeSixRunner } from "./tape-six";

export const RUNNERS: Record<RunnerName, (report: Report) => Runner> = {
  mocha: createMochaRunner,
  tape: createTapeRunner,
  "tape-six": createTapeSixRunner,
  qunit: createQUnitRunner,
  "jasmine-core": createJasmineRunner,
};
