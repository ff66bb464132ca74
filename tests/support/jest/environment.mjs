import { TestEnvironment } from "jest-environment-node";

/**
 * Jest loads every module again for each test file, in a context where code
 * also runs slower. This environment lets the `share-` files beside it take
 * heavy modules from Node itself, which loads them once for each worker.
 *
 * Such a module is the real one, but sees Node's globals: a test file's fake
 * timers and its spies on `fetch` or `console` do not reach it.
 */
export default class SharingEnvironment extends TestEnvironment {
  #variables = { ...process.env };

  constructor(config, context) {
    super(config, context);

    this.global.importWithNode = (specifier) => import(specifier);

    // Jest gives each file a copy, which shared modules would not read.
    this.global.process.env = process.env;

    // Or `rejects.toThrow` does not take one of Prisma's errors for an error.
    Object.defineProperty(this.global.Error, Symbol.hasInstance, {
      value(thing) {
        const isNodeError = this.name === "Error" && thing instanceof Error;

        return isNodeError || Function[Symbol.hasInstance].call(this, thing);
      },
    });
  }

  async teardown() {
    for (const name of Object.keys(process.env)) {
      if (!(name in this.#variables)) {
        delete process.env[name];
      }
    }

    Object.assign(process.env, this.#variables);
    await super.teardown();
  }
}
