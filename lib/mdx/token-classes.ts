import { type Highlighter, tagHighlighter, tags } from "@lezer/highlight";

/**
 * One palette for rendered code and for the editors; the colours are in
 * app/styles/article/code.css. Names are short because a page holds thousands.
 */
export const tokenClasses: Highlighter = tagHighlighter([
  { tag: [tags.keyword, tags.meta], class: "tk" },
  { tag: [tags.string, tags.regexp, tags.url, tags.monospace], class: "ts" },
  { tag: [tags.number, tags.bool, tags.null, tags.atom], class: "tn" },
  { tag: [tags.attributeName, tags.escape, tags.unit], class: "tn" },
  { tag: [tags.definition(tags.propertyName), tags.link], class: "tn" },
  { tag: [tags.comment, tags.processingInstruction], class: "tc" },
  { tag: tags.function(tags.variableName), class: "tf" },
  { tag: tags.function(tags.propertyName), class: "tf" },
  { tag: tags.function(tags.definition(tags.variableName)), class: "tf" },
  { tag: tags.standard(tags.variableName), class: "tf" },
  { tag: [tags.typeName, tags.className, tags.namespace], class: "tt" },
  { tag: [tags.tagName, tags.inserted], class: "tg" },
  { tag: tags.deleted, class: "td" },
  { tag: [tags.heading, tags.strong], class: "tb" },
  { tag: tags.emphasis, class: "ti" },
]);
