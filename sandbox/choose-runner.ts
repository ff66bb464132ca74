import { matchLibrary } from "./libraries";
import type { SourceScan } from "./scan-source";

const RUNNERS = ["tape", "tape-six", "qunit", "jasmine-core", "mocha"] as const;

export type RunnerName = (typeof RUNNERS)[number];

const QUNIT = /(?<![\w$.])QUnit\b/;
const JASMINE = /(?<![\w$.])(?:jasmine\.|expectAsync\()/;
const JASMINE_MATCHER =
  /\)\s*\.(?:not\s*\.)?to(?:Be\w*|Equal|Have[A-Z]\w*|Contain|Match|Throw\w*)\(/;
const CHAI_CHAIN = /\)\s*\.(?:not\s*\.)?to\s*\./;
const OWN_EXPECT = /\b(?:function|const|let|var)\s+expect\b/;

/**
 * An import decides. QUnit and Jasmine tests are usually written against
 * globals and import nothing, so their vocabulary counts too.
 */
export function chooseRunner({ code, imports }: SourceScan): RunnerName {
  const imported = imports.map((name) => matchLibrary(name)?.library.name);
  const named = RUNNERS.find((runner) => imported.includes(runner));

  if (named) {
    return named;
  }

  if (QUNIT.test(code)) {
    return "qunit";
  }

  const hasOtherExpect =
    imported.includes("chai") || CHAI_CHAIN.test(code) || OWN_EXPECT.test(code);

  return JASMINE.test(code) || (JASMINE_MATCHER.test(code) && !hasOtherExpect)
    ? "jasmine-core"
    : "mocha";
}
