// Taken before any example runs: it may fake the clock and never restore it.

export const now = performance.now.bind(performance);
export const realSetTimeout = window.setTimeout.bind(window);
export const realEval = globalThis.eval;

const channel = new MessageChannel();
const wake = channel.port2.postMessage.bind(channel.port2);
const tasks: (() => void)[] = [];

channel.port1.onmessage = () => tasks.shift()?.();

/** Calls back in a task of its own, without a timer's clamping or throttling. */
export function defer(task: () => void): void {
  wake(null);
  tasks.push(task);
}

export function nextTask(): Promise<void> {
  return new Promise((resolve) => defer(resolve));
}
