import type { ArticleKind } from "@/lib/mdx/types";

const FENCE = "```";

/** The body that each kind of article starts from. */
export const TEMPLATES: Record<ArticleKind, string> = {
  guide: `Say what the reader will be able to do, and what they need first.

## A first test

Start with the smallest case that shows the idea.

${FENCE}js run
it("calls back after one second", () => {
  const clock = sinon.useFakeTimers();
  const callback = sinon.spy();

  setTimeout(callback, 1000);
  clock.tick(1000);
  clock.restore();

  expect(callback.callCount).to.equal(1);
});
${FENCE}

## Going further

Add one difficulty at a time, each with an example.
`,

  cheatsheet: `Say in one line what this sheet covers.

## At a glance

| To check | Write |
| --- | --- |
| The same value | \`expect(a).to.equal(b)\` |
| The same contents | \`expect(a).to.deep.equal(b)\` |

## Proof

${FENCE}js run
it("compares values", () => expect(1 + 1).to.equal(2));
it("compares contents", () => expect([1, 2]).to.deep.equal([1, 2]));
${FENCE}
`,

  pattern: `Name the situation in which this pattern helps.

## The problem

Show the test that goes wrong. It is marked \`fails\`, so red is what is expected.

${FENCE}js run fails
it("adds prices", () => expect(0.1 + 0.2).to.equal(0.3));
${FENCE}

## The pattern

${FENCE}js run
it("adds prices", () => expect(0.1 + 0.2).to.be.closeTo(0.3, 1e-9));
${FENCE}

## When not to use it

Say what it costs, and what to do instead.
`,

  reference: `Say what is described here, and for which versions.

## \`array.at(index)\`

Returns the item at an index.

| Parameter | Type | Meaning |
| --- | --- | --- |
| \`index\` | number | Counts from the end if it is negative |

${FENCE}js run
it("counts from the end", () => expect([1, 2, 3].at(-1)).to.equal(3));
${FENCE}
`,
};
