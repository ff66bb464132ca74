import { eventually } from "../support/processes";
import { expectPassing, toExample } from "./examples";
import { shareHostPage } from "./host-page";

const host = shareHostPage();

const SEARCH = {
  "index.html": `<form><input aria-label="Query" required><button name="go">Go</button></form>
    <form id="bare"><input aria-label="Bare"></form><a href="/away">Away</a><output></output>`,
  "style.css": "output { display: block; width: 120px; }",
  "main.js": `
    document.querySelector("input").focus();
    document.addEventListener("submit", (event) => {
      localStorage.count = Number(localStorage.getItem("count")) + 1;
      document.querySelector("output").value = localStorage.count + " " + event.submitter?.name;
    });
    document.body.className = "ready";`,
};

describe("a test run", () => {
  test("has layout, focus, animation frames, form submission and storage", async () => {
    const result = await host.run({
      ...SEARCH,
      "a.test.js": `
        import { screen, waitFor } from "@testing-library/dom";
        import userEvent from "@testing-library/user-event";
        const [form, output] = [document.forms[0], document.querySelector("output")];
        const [field, button] = form.elements;
        it("leaves main.js alone", () => expect(document.activeElement).to.equal(document.body));
        it("has layout", () => expect([output.offsetWidth, innerWidth]).to.eql([120, 800]));
        it("has focus", () => {
          const spy = (field.onfocus = sinon.spy());
          field.focus();
          expect(spy).to.have.been.calledOnce;
          expect(field.matches(":focus")).to.equal(true);
        });
        it("has frames", async () => { for (let i = 0; i < 5; i++) await new Promise(requestAnimationFrame); }).timeout(0);
        it("submits", async () => {
          await import("./main.js");
          button.click();
          expect(output.value).to.equal("");
          await userEvent.type(screen.getByRole("textbox", { name: "Query" }), "tea{Enter}");
          await userEvent.click(button);
          button.addEventListener("click", (event) => event.stopPropagation());
          button.click();
          expect(output.value).to.match(/^3 go/);
          form.requestSubmit();
          button.addEventListener("click", (event) => event.preventDefault());
          button.click();
          await waitFor(() => expect(output.value).to.equal("4 undefined"));
        }).timeout(0);
        it("stores", () => {
          expect({ ...localStorage }).to.eql({ count: "4" });
          expect(sessionStorage).to.have.length(0);
          sinon.stub(Storage.prototype, "setItem").throws(new Error("full"));
          expect(() => localStorage.setItem("a", "b")).to.throw("full");
          sinon.restore();
          sinon.stub(localStorage, "getItem").returns("stubbed");
          expect(localStorage.getItem("a")).to.equal("stubbed");
          sinon.restore();
          expect(localStorage.getItem("a")).to.equal(null);
        });`,
    });

    expectPassing(result, 6);
  });

  test("runs the scripts and handlers in its HTML", async () => {
    const result = await host.run({
      "a.html": `<button onclick="add(this); return false">0</button>
        <script>function add(button) { button.textContent++; }</script>
        <script type="text/template"><%= no %></script>`,
      "a.js": `it("adds", () => {
        const button = document.querySelector("button");
        button.click();
        expect(button.dispatchEvent(new MouseEvent("click", { cancelable: true }))).to.equal(false);
        expect(button.textContent).to.equal("2");
      });`,
    });

    expectPassing(result, 1);
  });

  test("neither scrolls the page nor keeps its focus", async () => {
    const state = () =>
      host.page.evaluate(() => [
        scrollY,
        document.activeElement.tagName,
        document.hasFocus(),
      ]);

    await host.page.getByRole("button").focus();

    const before = await state();
    const result = await host.run({
      "a.html": `<input style="margin-top: 3000px">`,
      "a.js": `it("a", (done) => { const field = document.querySelector("input"); field.focus(); field.scrollIntoView(); setTimeout(done, 100); }).timeout(0);`,
    });

    expectPassing(result, 1);
    expect(before[0]).toBeGreaterThan(0);
    expect(await state()).toEqual(before);
  });

  test("gives results as they arrive, and stops when aborted", async () => {
    const seen = await host.page.evaluate(async (example) => {
      const controller = new AbortController();
      let frames = [];

      const reason = await greenbarSandbox
        .runExample(example, {
          signal: controller.signal,
          onTest: (test) => {
            frames = [...document.querySelectorAll("iframe")];
            controller.abort(`after ${test.name}`);
          },
        })
        .catch((error) => error);

      // A spare frame for the next run may stand beside the one that ran.
      const removed = frames.filter((frame) => !frame.isConnected);

      return { reason, removed: removed.length };
    }, toExample(`it("first", () => {}); it("never", (done) => {}).timeout(0);`));

    expect(seen).toEqual({ reason: "after first", removed: 1 });
  });

  test("says so when a library cannot be downloaded, and tries again next time", async () => {
    const source = `require("timekeeper"); it("a", () => {});`;

    await host.page.route("**/timekeeper-*", (route) => route.abort(), {
      times: 1,
    });

    expect((await host.run(source)).error.message).toMatch(
      /^Could not download timekeeper/,
    );
    expectPassing(await host.run(source), 1);
  });
});

describe("a demo", () => {
  test("leaves the reader's focus alone, then submits by Enter and by click", async () => {
    await host.page.getByRole("button").focus();

    const demo = await host.showDemo(SEARCH, "dark");
    const expectOutput = (text) =>
      eventually(async () =>
        expect(await demo.locator("output").textContent()).toBe(text),
      );

    await demo.locator(".ready").waitFor();

    expect(await host.page.evaluate(() => document.activeElement.tagName)).toBe(
      "BUTTON",
    );
    expect(
      await demo
        .locator("html")
        .evaluate((root) => getComputedStyle(root).colorScheme),
    ).toBe("dark");

    await demo.getByLabel("Query").fill("tea");
    await demo.getByLabel("Query").press("Enter");
    await expectOutput("1 go");

    await demo.getByRole("link").click();
    await demo.getByRole("button").click();
    await expectOutput("2 go");

    await demo.getByLabel("Bare").press("Enter");
    await expectOutput("3 undefined");
    expect(await host.page.evaluate(() => demoErrors)).toEqual([]);
  });

  test("reports what it throws, and lives on", async () => {
    const demo = await host.showDemo({
      "index.html": "<button>0</button>",
      "main.ts": `document.addEventListener("DOMContentLoaded", () => {
        document.body.onclick = (event: any) => { event.target.textContent++; throw new Error("oops"); };
        document.body.className = "ready";
      });`,
    });

    await demo.locator(".ready button").dblclick();
    await host.page.waitForFunction(() => demoErrors.length === 2);

    expect(await demo.getByRole("button").textContent()).toBe("2");
    expect(await host.page.evaluate(() => demoErrors[0])).toMatchObject({
      message: "oops",
      location: { file: "main.ts", line: 2 },
    });
  });
});
