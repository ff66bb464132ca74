import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap } from "@codemirror/view";

import { editorTheme } from "./editor-theme";

/**
 * Dictation and a phone's keyboard can enter several lines at once. CodeMirror
 * 6.44 then reads the whole DOM back, and joins two lines above the viewport.
 */
const insertLinesDirectly = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    if (
      inputType !== "insertText" ||
      !data?.includes("\n") ||
      view.state.readOnly
    ) {
      return false;
    }

    view.dispatch(view.state.replaceSelection(data), {
      userEvent: "input.type",
      scrollIntoView: true,
    });

    return true;
  },
});

/** Tab is left unbound so that it moves focus; Mod-] and Mod-[ indent. */
export const baseExtensions: Extension = [
  EditorState.tabSize.of(2),
  history(),
  highlightSpecialChars(),
  indentOnInput(),
  bracketMatching(),
  keymap.of([...defaultKeymap, ...historyKeymap]),
  insertLinesDirectly,
  editorTheme,
];
