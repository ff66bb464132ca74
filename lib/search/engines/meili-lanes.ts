import type { SearchParams } from "meilisearch";

/** What a query costs before its first hit, in hits. */
const BASE_COST = 5;

interface Waiting<Answer> {
  query: SearchParams;
  resolve(answer: Answer): void;
  reject(error: unknown): void;
}

/**
 * Gathers the queries that are asked at the same moment into two requests of
 * about equal work. Meilisearch takes a request's queries in turn, on one core,
 * and a request for each would cost more than it saves.
 */
export function createLanes<Answer>(
  send: (queries: SearchParams[]) => Promise<Answer[]>,
): (query: SearchParams) => Promise<Answer> {
  const waiting: Waiting<Answer>[] = [];

  function sendLane(lane: Waiting<Answer>[]): void {
    send(lane.map(({ query }) => query)).then(
      (answers) =>
        lane.forEach(({ resolve }, at) => resolve(answers[at] as Answer)),
      (error: unknown) => lane.forEach(({ reject }) => reject(error)),
    );
  }

  return (query) =>
    new Promise((resolve, reject) => {
      if (waiting.push({ query, resolve, reject }) === 1) {
        queueMicrotask(() => divide(waiting.splice(0)).forEach(sendLane));
      }
    });
}

/** The dearest first, each into the lane that has less so far. */
function divide<Item extends { query: SearchParams }>(items: Item[]): Item[][] {
  const first: Item[] = [];
  const second: Item[] = [];
  let lead = 0;

  for (const item of items.sort((a, b) => costOf(b.query) - costOf(a.query))) {
    (lead <= 0 ? first : second).push(item);
    lead += lead <= 0 ? costOf(item.query) : -costOf(item.query);
  }

  return [first, second].filter((lane) => lane.length > 0);
}

function costOf({ limit, hitsPerPage }: SearchParams): number {
  return BASE_COST + (limit ?? hitsPerPage ?? 0);
}
