import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";
import { highlightSpecialChars, keymap } from "@codemirror/view";

import { editorTheme } from "./editor-theme";
import { insertLinesDirectly } from "./insert-lines";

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
