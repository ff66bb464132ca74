export const SLUG_TEST = `function slugify(title) {
  return title.toLowerCase().match(/[a-z0-9]+/g)?.join("-") ?? "";
}

describe("slugify", () => {
  it("joins the words with hyphens", () => {
    expect(slugify("Red, then green")).to.equal("red-then-green");
  });

  it("gives nothing for a title without words", () => {
    expect(slugify("?!")).to.equal("");
  });
});
`;

export const REMINDER_TEST = `function remind(notify, minutes) {
  setTimeout(() => notify("Tea is ready"), minutes * 60_000);
}

describe("remind", () => {
  afterEach(() => sinon.restore());

  it("waits for the whole time, then calls once", () => {
    const clock = sinon.useFakeTimers();
    const notify = sinon.spy();

    remind(notify, 3);

    clock.tick(179_999);
    expect(notify).not.to.have.been.called;

    clock.tick(1);
    expect(notify).to.have.been.calledOnceWith("Tea is ready");
  });
});
`;

export const BASKET = `export interface Line {
  cents: number;
  quantity: number;
}

export function total(lines: Line[]): number {
  return lines.reduce((sum, line) => sum + line.cents * line.quantity, 0);
}
`;

export const BASKET_TEST = `import { expect } from "chai";
import { type Line, total } from "./basket";

describe("total", () => {
  it("multiplies each price by its quantity", () => {
    const lines: Line[] = [
      { cents: 250, quantity: 2 },
      { cents: 99, quantity: 1 },
    ];

    expect(total(lines)).to.equal(599);
  });
});
`;

export const COUNTER = `const count = document.querySelector("output");

document.querySelector("button").addEventListener("click", () => {
  count.value = Number(count.value) + 1;
});
`;

export const COUNTER_HTML = `<main>
  <output aria-label="Cups of tea">0</output>
  <button>Add a cup</button>
</main>
`;

export const COUNTER_CSS = `main {
  display: grid;
  gap: 16px;
  justify-items: center;
  padding: 72px 16px;
  font: 16px system-ui, sans-serif;
}

output {
  font-size: 56px;
  font-weight: 700;
}

button {
  padding: 12px 20px;
  border: none;
  border-radius: 8px;
  background: #0d7243;
  color: white;
  font: inherit;
}
`;

export const COUNTER_TEST = `import { screen } from "@testing-library/dom";
import userEvent from "@testing-library/user-event";
import "./main.js";

it("counts every press", async () => {
  const button = screen.getByRole("button", { name: "Add a cup" });

  await userEvent.click(button);
  await userEvent.click(button);

  expect(screen.getByLabelText("Cups of tea").value).to.equal("2");
});
`;

export const CHUNK_TEST = `import fc from "fast-check";

function chunk(items, size) {
  const chunks = [];

  for (let start = 0; start < items.length; start += size) {
    chunks.push(items.slice(start, start + size));
  }

  return chunks;
}

it("keeps every item, in order", () => {
  const sizes = fc.integer({ min: 1, max: 10 });

  fc.assert(
    fc.property(fc.array(fc.integer()), sizes, (items, size) => {
      expect(chunk(items, size).flat()).to.deep.equal(items);
    }),
  );
});
`;

export const QUERY_TEST = `import test from "tape";

test("a query string keeps repeated keys", (t) => {
  const query = new URLSearchParams("tag=mocha&tag=chai");

  t.plan(2);
  t.equal(query.get("tag"), "mocha");
  t.deepEqual(query.getAll("tag"), ["mocha", "chai"]);
});
`;

export const ONCE_SPEC = `describe("a listener added with once", () => {
  it("hears only the first event", () => {
    const door = new EventTarget();
    const listener = jasmine.createSpy("listener");

    door.addEventListener("knock", listener, { once: true });
    door.dispatchEvent(new Event("knock"));
    door.dispatchEvent(new Event("knock"));

    expect(listener).toHaveBeenCalledTimes(1);
  });
});
`;

export const CLAMP_TEST = `function clamp(value, low, high) {
  return Math.min(Math.max(value, low), high);
}

QUnit.module("clamp", () => {
  QUnit.test("holds a value between its bounds", (assert) => {
    assert.strictEqual(clamp(-3, 0, 10), 0);
    assert.strictEqual(clamp(4, 0, 10), 4);
    assert.strictEqual(clamp(12, 0, 10), 10);
  });
});
`;
