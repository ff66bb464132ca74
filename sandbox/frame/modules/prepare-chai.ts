import { takeLibrary } from "./library-store";

interface Chai {
  use(plugin: Plugin): Chai;
  util: unknown;
  Assertion: { prototype: object };
}

type Plugin = (chai: Chai, util: unknown) => void;

const plugins = new Map<string, Plugin>();

/** The plugin itself, which both `require` and a default import should give. */
export function preparePlugin(name: string): Plugin {
  const exports = takeLibrary(name) as Plugin | { default: Plugin };
  const plugin =
    plugins.get(name) ??
    (typeof exports === "function"
      ? exports
      : Object.assign(exports.default, exports));

  plugins.set(name, plugin);

  return plugin;
}

/**
 * Chai with both spy plugins. Its own `use` hands each plugin a throwaway
 * object, on which additions such as `chai.spy` would be lost.
 */
export function prepareChai(): Chai {
  const chai = { ...(takeLibrary("chai") as Chai), use };
  const applied = new Set<Plugin>();

  function use(plugin: Plugin): Chai {
    if (!applied.has(plugin)) {
      plugin(chai, chai.util);
      applied.add(plugin);
    }

    return chai;
  }

  function takeCalled(name: string): (() => unknown) | undefined {
    use(preparePlugin(name));

    return Object.getOwnPropertyDescriptor(chai.Assertion.prototype, "called")
      ?.get;
  }

  const forSinon = takeCalled("sinon-chai");
  const forChaiSpies = takeCalled("chai-spies");

  // Both plugins define `called`, so the kind of spy chooses between them.
  Object.defineProperty(chai.Assertion.prototype, "called", {
    configurable: true,
    get(this: { _obj?: { __spy?: unknown } }) {
      return (this._obj?.__spy ? forChaiSpies : forSinon)?.call(this);
    },
  });

  return chai;
}
