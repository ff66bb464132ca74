import { startCompletion } from "@codemirror/autocomplete";
import type { Command, KeyBinding } from "@codemirror/view";
import {
  Bold,
  BookOpen,
  Code,
  FlaskConical,
  Heading2,
  Italic,
  Link,
  List,
  ListOrdered,
  MessageSquareWarning,
  SquareCode,
  Table,
  type LucideIcon,
} from "lucide-react";
import {
  insertBlock,
  insertLink,
  toggleLineMark,
  toggleMark,
} from "./commands";
import {
  CODE_SNIPPET,
  COMPONENT_SNIPPETS,
  EXAMPLE_SNIPPET,
  TABLE_SNIPPET,
} from "./snippets";

export interface EditAction {
  label: string;
  icon: LucideIcon;
  run: Command;
  /** In CodeMirror's notation. */
  key?: string;
}

const linkArticle: Command = (view) => {
  const { from, to } = view.state.selection.main;

  view.dispatch({
    changes: [
      { from, insert: "[[" },
      { from: to, insert: "]]" },
    ],
    selection: { anchor: to + 2 },
  });

  return startCompletion(view);
};

/** One table for the toolbar and the keyboard. */
export const EDIT_ACTIONS: EditAction[] = [
  { label: "Heading", icon: Heading2, run: toggleLineMark("## ") },
  { label: "Bold", icon: Bold, run: toggleMark("**"), key: "Mod-b" },
  { label: "Italic", icon: Italic, run: toggleMark("_"), key: "Mod-i" },
  { label: "Inline code", icon: Code, run: toggleMark("`"), key: "Mod-e" },
  { label: "Link", icon: Link, run: insertLink, key: "Mod-k" },
  { label: "Link to an article", icon: BookOpen, run: linkArticle },
  {
    label: "Bulleted list",
    icon: List,
    run: toggleLineMark("- "),
    key: "Mod-Shift-8",
  },
  {
    label: "Numbered list",
    icon: ListOrdered,
    run: toggleLineMark("1. "),
    key: "Mod-Shift-7",
  },
  { label: "Example", icon: FlaskConical, run: insertBlock(EXAMPLE_SNIPPET) },
  { label: "Code block", icon: SquareCode, run: insertBlock(CODE_SNIPPET) },
  { label: "Table", icon: Table, run: insertBlock(TABLE_SNIPPET) },
  {
    label: "Callout",
    icon: MessageSquareWarning,
    run: insertBlock(COMPONENT_SNIPPETS.Callout.template),
  },
];

// The page has shortcuts of its own, such as Mod-k for search.
export const editKeymap: KeyBinding[] = EDIT_ACTIONS.flatMap(({ key, run }) =>
  key ? { key, run, stopPropagation: true } : [],
);
