/**
 * A demo starts as the reader scrolls past it. Until they enter it, it must
 * not take their focus or scroll their page to itself.
 */
export function waitForVisitor(): void {
  let hasVisitor = false;

  for (const type of ["pointerdown", "keydown", "focusin"]) {
    window.addEventListener(type, (event) => (hasVisitor ||= event.isTrusted), {
      capture: true,
    });
  }

  const methods: [object, string][] = [
    [HTMLElement.prototype, "focus"],
    [HTMLInputElement.prototype, "select"],
    [Element.prototype, "scrollIntoView"],
  ];

  for (const [prototype, name] of methods) {
    const original = Reflect.get(prototype, name);

    Reflect.set(prototype, name, function (this: Element, ...args: unknown[]) {
      return hasVisitor ? original.apply(this, args) : undefined;
    });
  }
}
