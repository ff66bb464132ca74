"use client";

import { Annotation, Compartment, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import {
  type ReactElement,
  useEffectEvent,
  useLayoutEffect,
  useRef,
} from "react";

import { baseExtensions } from "./base-extensions";
import { findChange } from "./find-change";

interface CodeEditorProps {
  value: string;
  /** Called for the user's edits, not for a new `value`. */
  onChange(value: string): void;
  label: string;
  /** Keep the array stable: a new one reconfigures the editor. */
  extensions?: Extension[];
  onReady?(view: EditorView): void;
  className?: string;
}

const fromProps = Annotation.define<true>();
const configurable = new Compartment();

/** A controlled CodeMirror. Give the wrapper a height and the editor fills it. */
export function CodeEditor({
  value,
  onChange,
  label,
  extensions,
  onReady,
  className,
}: CodeEditorProps): ReactElement {
  const parentRef = useRef<HTMLDivElement>(null);
  const viewRef = useRef<EditorView>(null);

  const reportChange = useEffectEvent(onChange);

  const createView = useEffectEvent((parent: HTMLElement): EditorView => {
    const view = new EditorView({
      parent,
      doc: value,
      extensions: [
        configurable.of(configure(label, extensions)),
        baseExtensions,
        EditorView.updateListener.of(({ transactions, state }) => {
          const isEdit = transactions.some(
            (each) => each.docChanged && !each.annotation(fromProps),
          );

          if (isEdit) {
            reportChange(state.doc.toString());
          }
        }),
      ],
    });

    onReady?.(view);
    return view;
  });

  useLayoutEffect(() => {
    if (!parentRef.current) {
      return;
    }

    const view = createView(parentRef.current);
    viewRef.current = view;

    return () => view.destroy();
  }, []);

  useLayoutEffect(() => {
    viewRef.current?.dispatch({
      effects: configurable.reconfigure(configure(label, extensions)),
    });
  }, [label, extensions]);

  // A layout effect, so that no keystroke can land between render and sync.
  useLayoutEffect(() => {
    const view = viewRef.current;
    if (!view) {
      return;
    }

    const changes = findChange(
      view.state.doc.toString(),
      value.replace(/\r\n?/g, "\n"),
    );

    if (changes) {
      view.dispatch({ changes, annotations: fromProps.of(true) });
    }
  }, [value]);

  return <div ref={parentRef} className={className} />;
}

function configure(label: string, extensions: Extension[] = []): Extension {
  return [
    // The explicit tab stop tells checkers that the scroller can be reached.
    EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
    extensions,
  ];
}
