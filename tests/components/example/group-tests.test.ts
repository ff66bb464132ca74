import {
  groupTests,
  type ResultNode,
} from "@/components/example/report/group-tests";

function outline(...titles: string[]) {
  const tests = titles.map((title) => ({
    suites: title.split("/").slice(0, -1),
    name: title.split("/").at(-1) ?? "",
    state: "passed" as const,
    durationMs: 0,
  }));

  const print = (node: ResultNode): string =>
    "children" in node
      ? `${node.title}(${node.children.map(print).join(" ")})`
      : node.name;

  return groupTests(tests).map(print).join(" ");
}

test("results nest in their suites, in the order they ran", () => {
  expect(
    outline("a", "Cart/b", "Cart/empty/c", "Cart/d", "Tax/e", "Cart/f"),
  ).toBe("a Cart(b empty(c) d) Tax(e) Cart(f)");
});

test("suites past the eighth level share one heading", () => {
  expect(outline("1/2/3/4/5/6/7/8/9/a")).toBe("1(2(3(4(5(6(7(8 › 9(a))))))))");
});
