import { EditorView } from "@codemirror/view";

/**
 * Dictation and a phone's keyboard can enter several lines at once. CodeMirror
 * 6.44 then reads the whole DOM back, and joins two lines above the viewport.
 */
export const insertLinesDirectly = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    if (
      inputType !== "insertText" ||
      !data?.includes("\n") ||
      view.state.readOnly
    ) {
      return false;
    }

    const { from, to } = findSelection(view);
    const insert = view.state.toText(data);

    view.dispatch({
      changes: { from, to, insert },
      selection: { anchor: from + insert.length },
      userEvent: "input.type",
      scrollIntoView: true,
    });

    return true;
  },
});

/** The editor hears of a new selection a moment late, so the browser knows better. */
function findSelection(view: EditorView): { from: number; to: number } {
  const selection = document.getSelection();
  const range = selection?.rangeCount ? selection.getRangeAt(0) : null;

  if (!range || !view.contentDOM.contains(range.commonAncestorContainer)) {
    return view.state.selection.main;
  }

  return {
    from: view.posAtDOM(range.startContainer, range.startOffset),
    to: view.posAtDOM(range.endContainer, range.endOffset),
  };
}
