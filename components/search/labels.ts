import type { Scope, Sort } from "@/lib/search/search-query";

export const SCOPE_LABELS: Record<Scope, string> = {
  all: "All",
  guide: "Guides",
  cheatsheet: "Cheatsheets",
  pattern: "Patterns",
  reference: "Reference",
  code: "Code",
};

export const SORT_LABELS: Record<Sort, string> = {
  relevance: "Relevance",
  updated: "Last update",
  title: "Title",
};

export const FLAG_LABELS = {
  runnable: "Has runnable examples",
  passing: "Examples passing",
};

export function countResults(total: number): string {
  return `${total.toLocaleString("en")} ${total === 1 ? "result" : "results"}`;
}
