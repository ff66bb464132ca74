import { defer } from "../real";

let handle: ((thrown: unknown) => void) | undefined;

window.addEventListener("error", (event) => {
  event.preventDefault();

  // A notice such as ResizeObserver's comes without an error, and is harmless.
  if (event.error !== null) {
    handle?.(event.error);
  }
});

window.addEventListener("unhandledrejection", (event) => {
  let isClaimed = false;

  // The example may listen too, after this, and mark the rejection as handled.
  event.preventDefault();
  event.preventDefault = () => (isClaimed = true);

  defer(() => isClaimed || handle?.(event.reason));
});

/** Sets who hears of uncaught errors and unhandled rejections from now on. */
export function onUncaught(handler: typeof handle): void {
  handle = handler;
}
