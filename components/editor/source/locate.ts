import { setDiagnostics, type Diagnostic } from "@codemirror/lint";
import type { Line, Text } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { Finding } from "../preview/use-preview";

/** Underlines each finding from its column to the end of its line. */
export function showFindings(view: EditorView, findings: Finding[]): void {
  const diagnostics = findings.map(
    ({ line, column, message, severity }): Diagnostic => {
      const { from, to } = findLine(view.state.doc, line);
      const start = from + column - 1;

      return { from: start < to ? start : from, to, message, severity };
    },
  );

  view.dispatch(setDiagnostics(view.state, diagnostics));
}

export function goToLine(view: EditorView, line: number): void {
  const anchor = findLine(view.state.doc, line).from;

  view.dispatch({
    selection: { anchor },
    effects: EditorView.scrollIntoView(anchor, { y: "center" }),
  });

  view.focus();
}

function findLine(doc: Text, number: number): Line {
  return doc.line(Math.max(1, Math.min(number, doc.lines)));
}
