/**
 * A test that focuses a field takes the page's focus with it. The returned
 * function hands it back to whatever had it last, if the frame still has it.
 */
export function keepFocus(frame: HTMLIFrameElement): () => void {
  let holder = document.activeElement;

  function remember(): void {
    if (document.activeElement !== frame) {
      holder = document.activeElement;
    }
  }

  document.addEventListener("focusin", remember);

  return () => {
    document.removeEventListener("focusin", remember);

    if (document.activeElement !== frame) {
      return;
    }

    window.focus();

    if (holder instanceof HTMLElement) {
      holder.focus({ preventScroll: true });
    }
  };
}
