export function percentile(times: number[], share: number): number {
  const sorted = times.toSorted((one, other) => one - other);

  return (
    sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))] ??
    NaN
  );
}

export async function time(work: () => unknown): Promise<number> {
  const start = performance.now();

  await work();

  return performance.now() - start;
}

/** Times `count` turns one after another, after a few that warm up. */
export async function timeEach(
  count: number,
  work: (turn: number) => Promise<unknown>,
): Promise<number[]> {
  const times: number[] = [];

  for (let turn = 0; turn < count + 5; turn++) {
    times.push(await time(() => work(turn)));
  }

  return times.slice(5);
}
