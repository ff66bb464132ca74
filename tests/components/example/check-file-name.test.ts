import { checkFileName } from "@/components/example/playground/check-file-name";

test.each(["cart.js", "lib/cart.test.ts", "größe.json", "index.html"])(
  "%s is a good name",
  (path) => {
    expect(checkFileName(path, ["main.js"])).toBeNull();
  },
);

test.each([
  ["", "Give the file a name"],
  ["main.js", "already a file named main.js"],
  ["../cart.js", "Use letters"],
  ["/cart.js", "Use letters"],
  ["my cart.js", "Use letters"],
  ["cart.py", "End the name in"],
  [`${"a".repeat(100)}.js`, "at most 100"],
])("%j is refused with its reason", (path, reason) => {
  expect(checkFileName(path, ["main.js"])).toContain(reason);
});
