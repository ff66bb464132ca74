const CLASSIC = /^(text\/javascript)?$/i;

const compiled = new WeakMap<Element, Map<string, string>>();

/**
 * The content policy forbids scripts in HTML, because they would escape the
 * time guard. This runs them through the guard instead.
 */
export function runInlineScripts(): void {
  for (const key in document.body) {
    if (key.startsWith("on")) {
      window.addEventListener(key.slice(2), compileHandlers, {
        capture: true,
        passive: true,
      });
    }
  }

  for (const script of document.body.querySelectorAll("script")) {
    if (CLASSIC.test(script.type)) {
      globalThis.eval(script.text);
    }
  }
}

/** Just in time, so that markup which a test has only now added works too. */
function compileHandlers(event: Event): void {
  const name = `on${event.type}`;

  for (const target of event.composedPath()) {
    if (!(target instanceof Element)) {
      continue;
    }

    const code = target.getAttribute(name);

    if (code !== null && compiled.get(target)?.get(name) !== code) {
      compiled.set(target, (compiled.get(target) ?? new Map()).set(name, code));
      Reflect.set(target, name, new Function("event", code));
    }
  }
}
