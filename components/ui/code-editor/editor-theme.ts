import { EditorView } from "@codemirror/view";

const tint = (token: string, percent: number): string =>
  `color-mix(in srgb, var(${token}) ${percent}%, transparent)`;

/** Colours come from the page's tokens, so one theme serves light and dark. */
export const editorTheme = EditorView.theme({
  "&": { height: "100%", color: "var(--ink)", fontSize: "14px" },
  "&.cm-focused": {
    outline: "2px solid var(--accent)",
    outlineOffset: "-2px",
  },

  // iOS zooms the page when a field with smaller text takes the focus.
  "@supports (-webkit-touch-callout: none)": { "&": { fontSize: "16px" } },

  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.6" },
  ".cm-content": { padding: "14px 0", caretColor: "var(--ink)" },
  ".cm-content:focus-visible": { outline: "none" },
  ".cm-line": { padding: "0 16px" },
  ".cm-cursor, .cm-dropCursor": { borderLeftColor: "var(--ink)" },
  ".cm-placeholder": { color: "var(--muted)" },

  ".cm-gutters": {
    border: "none",
    backgroundColor: "var(--editor-background, var(--page))",
    color: "var(--muted)",
  },
  ".cm-lineNumbers .cm-gutterElement": { padding: "0 0 0 16px" },
  ".cm-activeLine": { backgroundColor: tint("--muted", 7) },
  ".cm-activeLineGutter": { background: "none", color: "var(--ink)" },

  "&.cm-focused .cm-matchingBracket": { backgroundColor: tint("--accent", 18) },
  ".cm-selectionMatch": { backgroundColor: tint("--accent", 14) },
  ".cm-searchMatch": { backgroundColor: tint("--warning", 22) },
  ".cm-searchMatch-selected": { outline: "1px solid var(--warning)" },

  ".cm-panels": { backgroundColor: "var(--surface)", color: "var(--text)" },
  ".cm-panels-top": { borderBottom: "1px solid var(--line)" },
  ".cm-panels-bottom": { borderTop: "1px solid var(--line)" },
  ".cm-textfield, .cm-button": {
    border: "1px solid var(--line-strong)",
    borderRadius: "6px",
    background: "var(--raised)",
    fontSize: "13px",
  },

  ".cm-tooltip": {
    overflow: "hidden",
    border: "1px solid var(--line)",
    borderRadius: "8px",
    backgroundColor: "var(--raised)",
    boxShadow: "0 8px 24px rgb(0 0 0 / 0.14)",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": { fontFamily: "var(--mono)" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "4px 10px" },
  ".cm-tooltip-autocomplete ul li[aria-selected]": {
    backgroundColor: "var(--accent-soft)",
    color: "var(--ink)",
  },
});
