import type { TestResult } from "@/sandbox/results";

interface Suite {
  title: string;
  children: ResultNode[];
}

export type ResultNode = Suite | TestResult;

/** Suites any deeper are shown flat: indents would leave no room for text. */
const MAX_DEPTH = 8;

/** Nests results in their suites, and keeps the order in which they ran. */
export function groupTests(tests: TestResult[]): ResultNode[] {
  const roots: ResultNode[] = [];

  for (const test of tests) {
    const titles = test.suites.slice(0, MAX_DEPTH - 1);
    const deeper = test.suites.slice(MAX_DEPTH - 1);
    if (deeper.length > 0) {
      titles.push(deeper.join(" › "));
    }

    titles.reduce(enterSuite, roots).push(test);
  }

  return roots;
}

function enterSuite(siblings: ResultNode[], title: string): ResultNode[] {
  const last = siblings.at(-1);
  if (last && "children" in last && last.title === title) {
    return last.children;
  }

  const children: ResultNode[] = [];
  siblings.push({ title, children });

  return children;
}
