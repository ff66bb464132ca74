import { snippet } from "@codemirror/autocomplete";
import { EditorSelection, type ChangeSpec } from "@codemirror/state";
import type { Command } from "@codemirror/view";

const LINE_MARK = /^(#{1,6}|[-*+]|\d+\.|>) /;

/** Puts a mark such as `**` around each selection, or takes it away. */
export function toggleMark(mark: string): Command {
  return ({ state, dispatch }) => {
    const size = mark.length;

    const change = state.changeByRange(({ from, to }) => {
      const isMarked =
        state.sliceDoc(Math.max(0, from - size), from) === mark &&
        state.sliceDoc(to, to + size) === mark;

      return isMarked
        ? {
            changes: [
              { from: from - size, to: from },
              { from: to, to: to + size },
            ],
            range: EditorSelection.range(from - size, to - size),
          }
        : {
            changes: [
              { from, insert: mark },
              { from: to, insert: mark },
            ],
            range: EditorSelection.range(from + size, to + size),
          };
    });

    dispatch(state.update(change, { userEvent: "input" }));

    return true;
  };
}

/** Starts the selected lines with a mark such as `- `, or takes it away. */
export function toggleLineMark(mark: string): Command {
  return ({ state, dispatch }) => {
    const { doc, selection } = state;
    const first = doc.lineAt(selection.main.from);
    const last = doc.lineAt(selection.main.to);
    const insert = first.text.startsWith(mark) ? "" : mark;
    const specs: ChangeSpec[] = [];

    for (let number = first.number; number <= last.number; number++) {
      const { from, text } = doc.line(number);
      const old = LINE_MARK.exec(text)?.[0] ?? "";

      if (text !== "" || first.number === last.number) {
        specs.push({ from, to: from + old.length, insert });
      }
    }

    const changes = state.changes(specs);

    dispatch(state.update({ changes, selection: selection.map(changes, 1) }));

    return true;
  };
}

/** Makes the selection a link's text, and selects the place for its address. */
export const insertLink: Command = ({ state, dispatch }) => {
  const { from, to } = state.selection.main;
  const address = "https://";
  const start = to + "[](".length;

  dispatch(
    state.update({
      changes: [
        { from, insert: "[" },
        { from: to, insert: `](${address})` },
      ],
      selection:
        from === to
          ? { anchor: from + 1 }
          : { anchor: start, head: start + address.length },
    }),
  );

  return true;
};

/** Adds a snippet as a block of its own, below the cursor's line. */
export function insertBlock(template: string): Command {
  return (view) => {
    const { doc, selection } = view.state;
    const line = doc.lineAt(selection.main.to);
    const isAfterText = line.number > 1 && doc.line(line.number - 1).length > 0;
    const gap = line.length > 0 ? "\n\n" : isAfterText ? "\n" : "";

    snippet(`${gap}${template}\n`)(view, null, line.to, line.to);

    return true;
  };
}
