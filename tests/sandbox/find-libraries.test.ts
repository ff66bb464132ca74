import { findLibraries } from "@/sandbox/find-libraries";
import { toExample } from "./examples";

test.each([
  [`it("a", () => {})`, "mocha"],
  [`expect(1).to.equal(1)`, "chai mocha"],
  [`assert.ok(sinon.stub())`, "chai mocha sinon"],
  [`import assert from "node:assert/strict"; assert.ok(1)`, "assert mocha"],
  [`expect(chai.spy()).not.to.be.null`, "chai chai-spies mocha"],
  [
    `sinon.fakeServer.create(); spy.should.have.been.calledOnce`,
    "chai mocha nise sinon sinon-chai",
  ],
  [
    `import "lit/decorators.js"; require('proxyquire'); await import("jquery")`,
    "jquery lit mocha proxyquire",
  ],
  [`const test = require("tape"); test("a", (assert) => assert.end())`, "tape"],
  [`import test from "tape-six"`, "tape-six"],
  [`QUnit.test("a", (assert) => assert.ok(1))`, "qunit"],
  [`expect(1)\n  .not.toBe(2)`, "jasmine-core"],
  [`jasmine.createSpy()`, "jasmine-core"],
  [`import { expect } from "chai"; expect(1).toBe(1)`, "chai mocha"],
  [`const expect = (a) => ({ toBe() {} }); expect(1).toBe(1)`, "mocha"],
  [
    `// QUnit.test, require("tape")\nit("unlike jasmine.any, sinon.spy", () => "backbone") /* ).toBe( */`,
    "mocha",
  ],
  [
    `/[/]\\/"/.test(url);\nrequire("./tape"); require("left-pad"); require("underscore")`,
    "mocha underscore",
  ],
])("%s uses %s", (code, names) => {
  expect(findLibraries(toExample(code)).join(" ")).toBe(names);
});

test("only scripts are read", () => {
  expect(
    findLibraries(toExample({ "a.html": "<p>QUnit</p>", "a.js": "" })),
  ).toEqual(["mocha"]);
});

test.each(["/* ", '"\\', "`\\`", ") ", " ", "const "])(
  "an article's worth of %j is read to its end",
  (piece) => {
    const code = `require("jquery");\n${piece.repeat(2_000_000 / piece.length)}`;

    expect(findLibraries(toExample(code))).toEqual(["jquery", "mocha"]);
  },
);
