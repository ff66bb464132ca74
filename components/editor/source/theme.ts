import { EditorView } from "@codemirror/view";

export const sourceTheme = EditorView.theme({
  "&.cm-editor.cm-focused": { outline: "none" },
  "&.cm-focused .cm-gutters": { boxShadow: "inset 2px 0 var(--accent)" },
  "& .cm-content": { padding: "20px 0 30vh" },
  "& .cm-line": { padding: "0 16px 0 8px" },
  "& .cm-lineNumbers .cm-gutterElement": { padding: "0 0 0 10px" },
  ".cm-fenced-line": { backgroundColor: "var(--surface)" },
  ".cm-gutter-lint": { width: "18px" },
  ".cm-diagnostic": { fontFamily: "var(--sans)", maxWidth: "28rem" },
  ".cm-completionDetail": { fontFamily: "var(--sans)", fontStyle: "normal" },

  // Names stay in view: on a touch screen nobody can hover over a cursor.
  "& .cm-ySelectionInfo": {
    top: "-1.25em",
    padding: "0 4px",
    borderRadius: "4px 4px 4px 0",
    fontFamily: "var(--sans)",
    fontSize: "11px",
    opacity: "1",
    pointerEvents: "none",
  },
  "& .cm-ySelectionCaretDot": { display: "none" },
  "& .cm-yLineSelection": { margin: "0", padding: "0 16px 0 8px" },
});
