import fc from "fast-check";

import { findChange } from "@/components/ui/code-editor/find-change";

test("the change leaves the common start and end alone", () => {
  expect(findChange("let a = 1;", "let a = 42;")).toEqual({
    from: 8,
    to: 9,
    insert: "42",
  });
  expect(findChange("same", "same")).toBeNull();
});

test("applying the change gives the new text", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", "\n") });

  fc.assert(
    fc.property(text, text, (before, after) => {
      const { from = 0, to = 0, insert = "" } = findChange(before, after) ?? {};

      expect(from).toBeLessThanOrEqual(to);
      expect(before.slice(0, from) + insert + before.slice(to)).toBe(after);
    }),
    { seed: 1 },
  );
});
