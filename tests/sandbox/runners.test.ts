import { expectPassing, listResults } from "./examples";
import { shareHostPage } from "./host-page";

const host = shareHostPage();

describe("Mocha", () => {
  test("nests BDD and TDD suites in each other", async () => {
    const result = await host.run(`
      describe("a", () => suite("b", () => {
        let ready = false;
        setup(() => { ready = true; });
        context("c", () => test("d", () => assert.isTrue(ready)));
        test.skip("e");
      }));`);

    expect(listResults(result)).toEqual([
      "skipped: a > b > e",
      "passed: a > b > c > d",
    ]);
  });

  test("can be imported, and set up and started as on a test page", async () => {
    const result = await host.run(`
      import { describe, it } from "mocha";
      mocha.setup({ ui: "tdd", timeout: 20 });
      describe("a", () => it("b", (done) => {}));
      mocha.run();`);

    expect(listResults(result)).toEqual([
      expect.stringMatching(/^failed: a > b \(Timeout of 20ms/),
    ]);
  });

  test("fails the test that leaves a rejection unhandled, unless it is claimed", async () => {
    const result = await host.run(`
      it("claims", (done) => {
        addEventListener("unhandledrejection", (event) => { event.preventDefault(); setTimeout(done, 20); }, { once: true });
        Promise.reject(new Error("seen"));
      });
      it("waits", (done) => { Promise.reject(new Error("lost")); });
      it("goes on", () => {});`);

    expect(listResults(result)).toEqual([
      "passed: claims",
      "failed: waits (lost)",
      "passed: goes on",
    ]);
  });

  test("is not green when the last test forgets to wait for its assertion", async () => {
    const result = await host.run(
      `it("forgets", () => { Promise.resolve(1).then((n) => expect(n).to.equal(2)); });`,
    );

    expect(result.outcome).toBe("failed");
    expect(result.tests.at(-1).error.message).toBe("expected 1 to equal 2");
  });

  test("reports a second done, a listener that throws and a thrown string", async () => {
    const result = await host.run(`
      it("twice", (done) => { done(); done(); });
      it("listens", () => {
        document.body.onclick = () => { throw new Error("in a listener"); };
        document.body.click();
      });
      it("string", () => { throw "oops"; });`);

    expect(listResults(result)).toEqual([
      "passed: twice",
      expect.stringMatching(/^failed: twice \(done\(\) called multiple times/),
      "failed: listens (in a listener)",
      expect.stringMatching(/^failed: string \(.*"oops" was thrown/),
    ]);
  });

  test("keeps its own time under a fake clock that is never restored", async () => {
    const result = await host.run(`
      sinon.useFakeTimers();
      it("waits in vain", function (done) { this.timeout(30); setTimeout(done, 1); });
      it("ticks", async () => {
        const later = new Promise((resolve) => setTimeout(resolve, 1000, "rang"));
        await sinon.clock.tickAsync(1000);
        expect(await later).to.equal("rang");
      });`);

    expect(listResults(result)).toEqual([
      expect.stringContaining("Timeout of 30ms"),
      "passed: ticks",
    ]);
  });
});

describe("tape", () => {
  test("reports skips, throws, rejections and unmet plans, and carries on", async () => {
    const result = await host.run(`
      import test from "tape";
      test.skip("skipped", () => {});
      test("todo", { todo: true }, (t) => { t.fail("later"); t.end(); });
      test("throws", () => { throw new Error("boom"); });
      test("rejects", async () => { throw new Error("bust"); });
      test("short", (t) => { t.plan(2); t.pass(); });
      test("differs", async (t) => { t.comment("note"); t.deepEqual({ a: 1 }, { a: 2 }); });
      test("last", (t) => { t.ok(true); t.end(); });`);

    expect(listResults(result)).toEqual([
      "skipped: skipped",
      "passed: todo",
      "failed: throws (boom)",
      "failed: rejects (bust)",
      "failed: short (plan != count)",
      "failed: differs (should be deeply equivalent)",
      "passed: last",
    ]);
    expect(result.tests[5].error).toMatchObject({
      actual: '{\n  "a": 1,\n}',
      location: { line: 8 },
    });
    expect(result.lines).toEqual([{ level: "log", text: "# note" }]);
  });

  test("honours only, and runs under a fake clock", async () => {
    const result = await host.run(`
      sinon.useFakeTimers();
      const { test } = require("tape");
      test("left out", (t) => t.end());
      test.only("outer", (t) => t.test("inner", (st) => { st.pass(); st.end(); }));`);

    expect(listResults(result)).toEqual([
      "passed: outer",
      "passed: outer > inner",
    ]);
  });
});

test("tape-six runs nested tests, hooks and other libraries' assertions", async () => {
  const result = await host.run(`
    import test, { beforeEach } from "tape-six";
    let count = 0;
    beforeEach(() => { count += 1; });
    test("outer", async (t) => {
      t.equal(count, 1);
      await t.test("inner", (t) => t.deepEqual([1], [2], "lists match"));
    });
    test.skip("skipped", () => {});
    test.todo("todo", (t) => t.fail("later"));
    test("chai", () => { expect(1).to.equal(2); });
    test("throws", async () => { throw new Error("boom"); });`);

  expect(listResults(result)).toEqual([
    "passed: outer",
    "failed: outer > inner (lists match)",
    "skipped: skipped",
    "passed: todo",
    "failed: chai (expected 1 to equal 2)",
    "failed: throws (boom)",
  ]);
  expect(result.tests[1].error).toMatchObject({
    expected: "[\n  2,\n]",
    location: { line: 7 },
  });
});

describe("QUnit", () => {
  test("is chosen by its global, and reports modules, failures and skips", async () => {
    const result = await host.run(`
      const { module, test } = QUnit;
      module("cart", (hooks) => {
        hooks.beforeEach(function () { this.items = [1]; });
        test("has one", function (assert) { assert.deepEqual(this.items, [1]); });
        test("differs", (assert) => { assert.strictEqual(1, 2, "sums match"); });
        test("throws", () => { throw new Error("boom"); });
        test("late", (assert) => { const done = assert.async(); setTimeout(() => { done(); throw new Error("late"); }); });
        test.skip("later", () => {});
      });`);

    expect(listResults(result)).toEqual([
      "passed: cart > has one",
      "failed: cart > differs (sums match)",
      "failed: cart > throws (boom)",
      expect.stringMatching(/^failed: cart > late \(.*late\)/),
      "skipped: cart > later",
    ]);
    expect(result.tests[1].error).toMatchObject({
      actual: "1",
      expected: "2",
      location: { line: 6 },
    });
    expect(Object.keys(result.libraries)).toEqual(["qunit"]);
  });

  test("can be imported, and resets its fixture", async () => {
    const result = await host.run(`
      import QUnit, { test } from "qunit";
      const fixture = () => document.getElementById("qunit-fixture");
      test("fills", (assert) => { fixture().textContent = "x"; assert.true(true); });
      QUnit.test("is empty", (assert) => assert.equal(fixture().textContent, ""));`);

    expectPassing(result, 2);
  });
});

describe("Jasmine", () => {
  test("is chosen by its matchers, and runs specs in order with spies and its clock", async () => {
    const result = await host.run(`
      describe("bell", () => {
        const bell = { ring() {} };
        beforeAll(() => jasmine.clock().install());
        afterAll(() => jasmine.clock().uninstall());
        it("rings", () => {
          spyOn(bell, "ring");
          setTimeout(() => bell.ring(), 100);
          jasmine.clock().tick(100);
          expect(bell.ring).toHaveBeenCalledTimes(1);
        });
        it("differs", () => expect(1).toBe(2));
        xit("later", () => {});
      });
      it("late", (done) => { setTimeout(() => { throw new Error("in a timer"); }); });`);

    expect(listResults(result)).toEqual([
      "passed: bell > rings",
      "failed: bell > differs (Expected 1 to be 2.)",
      "skipped: bell > later",
      expect.stringMatching(/^failed: late \(.*in a timer/),
    ]);
    expect(result.tests[1].error.location).toMatchObject({ line: 12 });
  });

  test("can be imported, honours fit and reports a failing afterAll", async () => {
    const result = await host.run(`
      import "jasmine";
      describe("a", () => {
        afterAll(() => { throw new Error("dirty"); });
        it("left out", () => {});
        fit("focused", () => expectAsync(Promise.resolve(1)).toBeResolvedTo(1));
      });`);

    expect(listResults(result)).toEqual([
      "passed: a > focused",
      "failed: a > outside any spec (Error: dirty)",
    ]);
  });
});
