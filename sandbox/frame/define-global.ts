/** Sets a global the way the platform does: replaceable, and not enumerable. */
export function defineGlobal(name: string, value: unknown): void {
  Object.defineProperty(window, name, {
    value,
    writable: true,
    configurable: true,
  });
}

/** A global that is made on first use, unless the example sets its own first. */
export function defineLazyGlobal(name: string, create: () => unknown): void {
  Object.defineProperty(window, name, {
    configurable: true,
    set: (value) => defineGlobal(name, value),
    get() {
      const value = create();
      defineGlobal(name, value);

      return value;
    },
  });
}
