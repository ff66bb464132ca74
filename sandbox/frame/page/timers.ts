const pending = new Set<number | undefined>();

/** Whether a real timer is still to fire, so that waiting may yet pay off. */
export function hasPendingTimers(): boolean {
  return pending.size > 0;
}

/** Counts timers, and sends code that is given as a string through the guard. */
export function watchTimers(): void {
  for (const name of ["setTimeout", "setInterval"] as const) {
    const start: Window["setTimeout"] = window[name].bind(window);

    Reflect.set(
      window,
      name,
      (handler: TimerHandler, delay?: number, ...args: unknown[]) => {
        const id = start(() => {
          if (name === "setTimeout") {
            pending.delete(id);
          }

          if (typeof handler === "function") {
            handler.apply(window, args);
          } else {
            globalThis.eval(String(handler));
          }
        }, delay);

        pending.add(id);

        return id;
      },
    );
  }

  for (const name of ["clearTimeout", "clearInterval"] as const) {
    const clear = window[name].bind(window);

    Reflect.set(window, name, (id?: number) => {
      pending.delete(id);
      clear(id);
    });
  }
}
