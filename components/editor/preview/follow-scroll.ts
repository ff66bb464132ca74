import type { EditorView } from "@codemirror/view";

/** An offset in the editor, and the same place in the preview. */
type Anchor = [editor: number, preview: number];

/** Scrolls the preview to what the editor shows, heading by heading. */
export function followScroll(view: EditorView, pane: HTMLElement): void {
  const { scrollTop, scrollHeight, clientHeight } = view.scrollDOM;
  const end: Anchor = [
    scrollHeight - clientHeight,
    pane.scrollHeight - pane.clientHeight,
  ];

  const anchors = findAnchors(view, pane).filter(([top]) => top < end[0]);
  const before = anchors.findLast(([top]) => top <= scrollTop) ?? [0, 0];
  const after = anchors.find(([top]) => top > scrollTop) ?? end;
  const share = (scrollTop - before[0]) / Math.max(1, after[0] - before[0]);

  pane.scrollTop = before[1] + share * (after[1] - before[1]);
}

function findAnchors(view: EditorView, pane: HTMLElement): Anchor[] {
  const origin = pane.getBoundingClientRect().top - pane.scrollTop;
  const headings = [...pane.querySelectorAll(".prose > :is(h2, h3)")];
  const names = headings.map(({ textContent }) => lettersOf(textContent));
  const anchors: Anchor[] = [];
  let next = 0;

  for (const match of view.state.doc.toString().matchAll(/^###? (.+)/gm)) {
    const index = names.indexOf(lettersOf(match[1] ?? ""), next);
    const heading = headings[index];

    if (heading) {
      next = index + 1;
      anchors.push([
        view.lineBlockAt(match.index).top,
        heading.getBoundingClientRect().top - origin - 20,
      ]);
    }
  }

  return anchors;
}

function lettersOf(text: string): string {
  return text.replace(/[^\p{L}\p{N}]/gu, "");
}
