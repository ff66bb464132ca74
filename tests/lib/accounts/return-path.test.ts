import { toReturnPath } from "@/lib/accounts/return-path";

it("keeps a path of this site", () => {
  expect(toReturnPath("/edit/a?b=c#d")).toBe("/edit/a?b=c#d");
});

it.each([
  undefined,
  "https://elsewhere.example",
  "//elsewhere.example",
  "/\\elsewhere.example",
  "/\t/elsewhere.example",
  "/.//elsewhere.example",
  "javascript:alert(1)",
])("goes home instead of to %j", (wanted) => {
  expect(toReturnPath(wanted)).toBe("/");
});
