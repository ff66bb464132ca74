import { defineGlobal } from "../define-global";

const contents = new WeakMap<object, Map<string, string>>();

function itemsOf(storage: object): Map<string, string> {
  const items = contents.get(storage);

  if (!items) {
    throw new TypeError("Illegal invocation");
  }

  return items;
}

/** The methods are on the prototype, where tests stub them. */
class MemoryStorage {
  get length(): number {
    return itemsOf(this).size;
  }

  key(index: number): string | null {
    return [...itemsOf(this).keys()][index] ?? null;
  }

  getItem(key: unknown): string | null {
    return itemsOf(this).get(String(key)) ?? null;
  }

  setItem(key: unknown, value: unknown): void {
    itemsOf(this).set(String(key), String(value));
  }

  removeItem(key: unknown): void {
    itemsOf(this).delete(String(key));
  }

  clear(): void {
    itemsOf(this).clear();
  }
}

/** An opaque origin has no storage. These start empty and end with the frame. */
export function emulateStorage(): void {
  defineGlobal("Storage", MemoryStorage);
  defineGlobal("localStorage", createStorage());
  defineGlobal("sessionStorage", createStorage());
}

/** Items are also properties: `localStorage.theme = "dark"`. */
function createStorage(): MemoryStorage {
  const items = new Map<string, string>();
  const storage = new Proxy(new MemoryStorage(), {
    get: (target, key, self) =>
      key in target ? Reflect.get(target, key, self) : items.get(String(key)),
    set: (target, key, value) =>
      key in target
        ? Reflect.set(target, key, value)
        : Boolean(items.set(String(key), String(value))),
    has: (target, key) => key in target || items.has(String(key)),
    deleteProperty: (target, key) =>
      items.delete(String(key)) || Reflect.deleteProperty(target, key),
    ownKeys: () => [...items.keys()],
    getOwnPropertyDescriptor: (target, key) =>
      items.has(String(key))
        ? {
            value: items.get(String(key)),
            writable: true,
            enumerable: true,
            configurable: true,
          }
        : Reflect.getOwnPropertyDescriptor(target, key),
  });

  contents.set(storage, items);

  return storage;
}
