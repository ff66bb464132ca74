import { toCommentText } from "@/lib/mdx/comment-text";
import { renderComment } from "@/lib/mdx/render-comment";

it.each([
  ["No: use **tick**Async.", "No: use tickAsync."],
  [
    "Try\n\n~~~js\nif (a < b && c) {}\n~~~\n\n- one\n- two",
    "Try if (a < b && c) {} one two",
  ],
  ['[A link](/a "1 > 0") and <b>a tag</b>', "A link and <b>a tag</b>"],
  ["`&lt;` is &lt;", "&lt; is <"],
])("reads %j as %j", (markdown, text) => {
  expect(toCommentText(renderComment(markdown))).toBe(text);
});
