import { setImmediate as tick } from "node:timers/promises";
import { oneAtATime } from "@/components/editor/draft/one-at-a-time";

it("answers any number of calls during a run with one more run, after it", async () => {
  const finishers = [];
  const call = oneAtATime(() => new Promise((done) => finishers.push(done)));
  let answered = 0;

  void call();
  await tick();
  [1, 2, 3].forEach(() => call().then(() => answered++));
  await tick();
  expect(finishers).toHaveLength(1);

  finishers[0]();
  await tick();
  expect(answered).toBe(0);

  finishers[1]();
  await tick();
  expect([finishers.length, answered]).toEqual([2, 3]);
});
