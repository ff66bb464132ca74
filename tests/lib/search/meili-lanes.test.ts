import { createLanes } from "@/lib/search/engines/meili-lanes";

function watchLanes(refusedLimit?: number) {
  const sent: number[][] = [];

  const ask = createLanes(async (queries) => {
    const limits = queries.map(({ limit }) => limit!);

    sent.push(limits);

    if (limits.includes(refusedLimit!)) {
      throw new Error("Refused");
    }

    return limits.map((limit) => `${limit} hits`);
  });

  return { sent, ask: (limit: number) => ask({ limit }) };
}

test("queries of one moment share two requests evenly, and each gets its own answer", async () => {
  const { sent, ask } = watchLanes();

  expect(await Promise.all([12, 30, 0, 1].map(ask))).toEqual([
    "12 hits",
    "30 hits",
    "0 hits",
    "1 hits",
  ]);
  expect(await ask(7)).toBe("7 hits");
  expect(sent).toEqual([[30], [12, 1, 0], [7]]);
});

test("a request that fails takes only its own queries with it", async () => {
  const { ask } = watchLanes(12);
  const results = await Promise.allSettled([30, 12, 1].map(ask));

  expect(results.map(({ status }) => status)).toEqual([
    "fulfilled",
    "rejected",
    "rejected",
  ]);
});
