import fc from "fast-check";

import {
  createShareLink,
  parseExample,
  readShareFragment,
} from "@/components/example/share-link";
import type { Example } from "@/sandbox/example";

const fragmentOf = (example: Example) =>
  new URL(createShareLink(example), "http://wiki.test").hash;

const oneFile = (code: string): Example => ({
  files: [{ path: "a.test.js", code }],
  fails: false,
  preview: null,
});

test("any example comes back from its link unchanged", () => {
  const file = fc.record({
    path: fc.string({ minLength: 1 }),
    code: fc.string({ unit: "binary", maxLength: 2000, size: "max" }),
  });

  const examples = fc.record({
    files: fc.uniqueArray(file, {
      minLength: 1,
      maxLength: 3,
      selector: ({ path }) => path,
    }),
    fails: fc.boolean(),
    preview: fc.constantFrom("page" as const, "phone" as const, null),
  });

  fc.assert(
    fc.property(examples, (example) => {
      const fragment = fragmentOf(example);

      expect(fragment).toMatch(/^#code=[\w-]+$/);
      expect(readShareFragment(fragment)).toEqual(example);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("a link made by version 1 still opens", () => {
  const fragment =
    "#code=BcHBCYAwDAXQVcq_WKE4QEQXEQ9FU6wEFVP1UDqQc7iY72WEKKygIePwaQHBN4k1NavCYdpnBiEmW31v5YytTdebXOoWZXQIPoqCghdlh-PkO_ID2i6R8gM";

  expect(readShareFragment(fragment)).toEqual(oneFile("it('é', () => {});"));
});

test("a link that was cut short is refused", () => {
  const fragment = fragmentOf(
    oneFile("it('adds', () => expect(1).to.equal(1));"),
  );

  for (let length = "#code=".length; length < fragment.length - 2; length++) {
    expect(readShareFragment(fragment.slice(0, length))).toBeNull();
  }
});

test("the largest example fits a link, but one that unpacks past 2 MB is refused", () => {
  const largest = oneFile("\n".repeat(500 * 1024));

  expect(readShareFragment(fragmentOf(largest))).toEqual(largest);
  expect(readShareFragment(fragmentOf(oneFile("x".repeat(3e6))))).toBeNull();
});

test.each([
  "",
  "null",
  '{"files":[]}',
  '{"files":[null]}',
  '{"files":[{"path":"a.js","code":1}]}',
  '{"files":[{"path":"","code":""}]}',
  '{"files":[{"path":"a.js","code":""},{"path":"a.js","code":""}]}',
])("%j is not an example", (json) => {
  expect(parseExample(json)).toBeNull();
});
