import { copyText } from "@/components/ui/copy-text";

const FEEDBACK_MS = 2000;

/** Works the Copy buttons of plain code blocks, present and future. */
export function listenToCopyButtons(
  root: HTMLElement,
  signal: AbortSignal,
): void {
  function copyOnClick({ target }: MouseEvent): void {
    if (target instanceof HTMLElement && target.matches(".code-copy")) {
      void copyBlock(target);
    }
  }

  root.addEventListener("click", copyOnClick, { signal });
}

async function copyBlock(button: HTMLElement): Promise<void> {
  const code = button.parentElement?.querySelector("pre")?.textContent ?? "";

  // Pasted into a terminal, a final line feed would run the command at once.
  const isCopied = await copyText(code.replace(/\n$/, ""));

  button.dataset.state = isCopied ? "copied" : "failed";
  button.setAttribute("aria-label", isCopied ? "Copied" : "Could not copy");

  setTimeout(() => {
    delete button.dataset.state;
    button.setAttribute("aria-label", "Copy code");
  }, FEEDBACK_MS);
}
