import { eventually } from "../support/processes";
import { expectPassing } from "./examples";
import { SHARED_PROCESS, shareHostPage } from "./host-page";

const LIMIT_MS = 250;

const ENDLESS = {
  "a loop": `for (;;) {}`,
  "a labelled do-while in try/catch": `again: do try { while (true); } catch { continue again; } finally { continue; } while (true);`,
  "a loop under fake timers": `sinon.useFakeTimers(); const end = Date.now() + 1; while (Date.now() < end && performance.now() < 1);`,
  "a fake clock's own loop": `const clock = sinon.useFakeTimers(); setInterval(Math.abs, 1); clock.tick(1e15);`,
  "a generator": `function* all() { while (true) yield; } new Set(all());`,
  "a promise chain": `const next = () => Promise.resolve().then(next).catch(next); return next();`,
  "an awaiting loop": `while (true) try { await null; } catch {}`,
  "an async recursion": `await (async function again() { await null; again(); })();`,
  "a recursion": `const self = { get next() { return self.next; } }; self.next;`,
  "a recursion in try/catch": `(function again() { try { again(); } catch { again(); } })();`,
  "a flood of logs": `while (true) console.log("x".repeat(100));`,
  "evaluated text": `try { eval("for (;;);"); } finally { window.eval("for (;;);"); }`,
  "a function made from text": `new Function("for (;;);")();`,
  "a handler in HTML": `document.body.innerHTML = "<p onclick='for (;;);'>"; document.querySelector("p").click();`,
  "a timer given text": `setTimeout("for (;;);"); await new Promise(() => {});`,
};

describe("with the frame in the page's process", () => {
  const host = shareHostPage(SHARED_PROCESS);

  test("the page's timers do stand still while the frame is busy", async () => {
    await host.page.evaluate(() => {
      let last = performance.now();

      window.longestGap = 0;
      setInterval(() => {
        longestGap = Math.max(longestGap, performance.now() - last);
        last = performance.now();
      }, 10);
    });
    await host.run(`for (;;);`, 1000);
    await host.page.waitForFunction(() => longestGap >= 900);
  });

  test.each(Object.entries(ENDLESS))(
    "%s ends as a timeout",
    async (_what, code) => {
      const result = await host.run(
        `it("spins", async () => { ${code} });`,
        LIMIT_MS,
      );

      expect(result.outcome).toBe("timeout");
      expect(result.lines.length).toBeLessThanOrEqual(1001);
    },
  );

  test("a timeout keeps the earlier results, and names its limit and line", async () => {
    // The first test must end within the limit, so this one is not short.
    const result = await host.run(
      `it("a", () => {});\nit("b", () => { while (true); });`,
      4000,
    );

    expect(result.tests.map((test) => test.name)).toEqual(["a"]);
    expect(result.error).toMatchObject({
      message: "The run was stopped at its limit of 4 s.",
      location: { line: 2 },
    });
  });

  test("a wait that never ends is a timeout too", async () => {
    const result = await host.run(
      `sinon.useFakeTimers(); await new Promise(() => {});`,
      LIMIT_MS,
    );

    expect(result.outcome).toBe("timeout");
  });

  test("a demo is stopped for one endless task, not for its age", async () => {
    const demo = await host.showDemo({
      "index.html": "<button>Spin</button>",
      "main.js": `setInterval(() => { for (let i = 0; i < 100; i++); }, 10);
        setTimeout(() => document.body.className = "old", 2200);
        document.body.onclick = () => setTimeout(function again() { Promise.resolve().then(again); });`,
    });

    await demo.locator(".old").waitFor();
    expect(await host.page.evaluate(() => demoErrors)).toEqual([]);

    await demo.getByRole("button").click();
    await host.page.waitForFunction(() => demoErrors.length > 0);

    expect(await host.page.evaluate(() => demoErrors)).toMatchObject([
      { message: expect.stringContaining("more than 2 s") },
    ]);
  });

  test("the page is usable afterwards, and long but finite work passes", async () => {
    await host.page.getByRole("button").click();

    const result = await host.run(`it("counts", () => {
      let sum = 0;
      for (let i = 0; i < 5_000_000; i++) sum += ((n) => n)(1);
      for (let i = 0; i < 5000; i++) console.log(i);
      expect(sum).to.equal(5_000_000);
      expect(function again() { again(); }).to.throw(RangeError);
    }).timeout(0);`);

    expect(await host.page.getByRole("button").textContent()).toBe("Clicked");
    expectPassing(result, 1);
    expect(result.lines.slice(999).map((line) => line.text)).toEqual([
      "999",
      expect.stringContaining("limit of 1,000 lines"),
    ]);
  });
});

describe("with the frame in its own process", () => {
  const host = shareHostPage();

  test("an endless loop ends as a timeout", async () => {
    expect((await host.run(`for (;;);`, LIMIT_MS)).outcome).toBe("timeout");
  });

  test("a regular expression that backtracks for ever is cut off, and the page's other frames recover", async () => {
    const demo = await host.showDemo({
      "index.html": "<button>Idle</button>",
      "main.js": `document.body.onclick = (event) => event.target.textContent = "Alive"; document.body.className = "ready";`,
    });

    await demo.locator(".ready").waitFor();

    const stuck = await host.run(
      `/^(a+)+$/.test("a".repeat(80) + "!");`,
      LIMIT_MS,
    );

    expect(stuck.outcome).toBe("timeout");
    expectPassing(await host.run(`it("a", () => {});`), 1);

    await demo.locator(".ready button").click();
    await eventually(async () =>
      expect(await demo.getByRole("button").textContent()).toBe("Alive"),
    );
  });
});
