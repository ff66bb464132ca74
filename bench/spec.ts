// How many examples of the CommonMark and GFM specifications render as given.
// Usage: node scripts/bench.mjs spec PATH/spec.txt...
import { readFileSync } from "node:fs";
import { basename } from "node:path";

import { type DefaultTreeAdapterTypes as Html, parseFragment } from "parse5";

import { renderArticle } from "@/lib/mdx/render-article";
import { BLOCK_ELEMENTS } from "@/lib/mdx/vocabulary";

interface SpecExample {
  number: number;
  section: string;
  markdown: string;
  html: string;
}

const PART = /^`{32} example.*\n([^]*?)^\.\n([^]*?)^`{32}$|^#{1,2} (.*)$/gm;
const RAW_HTML_SECTION = /^HTML blocks|Raw HTML/;
const COMPARED = ["href", "src", "alt", "title", "start", "align", "checked"];

function readExamples(path: string): SpecExample[] {
  const spec = readFileSync(path, "utf8").replaceAll("→", "\t");
  const examples: SpecExample[] = [];
  let section = "";

  for (const [, markdown = "", html = "", heading] of spec.matchAll(PART)) {
    if (heading) {
      section = heading;
    } else {
      examples.push({ number: examples.length + 1, section, markdown, html });
    }
  }

  return examples.filter((example) => !RAW_HTML_SECTION.test(example.section));
}

/** Structure and text, without our anchors, frames, buttons and colours. */
function describe(node: Html.ChildNode, isCode = false): string {
  if ("value" in node) {
    return isCode ? encodeURI(node.value) : node.value.replace(/\s+/g, " ");
  }

  if (!("tagName" in node)) {
    return "";
  }

  const { tagName, attrs, childNodes } = node;
  const className = attrs.find(({ name }) => name === "class")?.value ?? "";
  const content = childNodes
    .map((child) => describe(child, isCode || tagName === "pre"))
    .join("");

  if (tagName === "button" || className === "anchor") {
    return "";
  }
  if (/^(?:code-block|table-frame|t[a-z])$/.test(className)) {
    return content;
  }

  const attributes = attrs
    .filter(({ name }) => COMPARED.includes(name))
    .map(({ name, value }) => ` ${name}=${JSON.stringify(value)}`)
    .sort();
  const gap = BLOCK_ELEMENTS.has(tagName) || tagName === "br" ? "\n" : "";

  return `${gap}<${tagName}${attributes.join("")}>${gap}${content}${gap}</${tagName}>${gap}`;
}

function normalise(html: string): string {
  const parts = parseFragment(html.trim()).childNodes.map((node) =>
    describe(node),
  );

  return parts.join("").replace(/\s*\n\s*/g, "");
}

for (const path of process.argv.slice(2)) {
  const examples = readExamples(path);
  let matches = 0;

  for (const { number, section, markdown, html } of examples) {
    // With a title of its own, the article keeps a leading h1 in its body.
    const actual = renderArticle(`---\ntitle: Spec\n---\n${markdown}`).html;

    if (normalise(actual) === normalise(html)) {
      matches += 1;
    } else {
      console.log(`  ${number} (${section}): ${JSON.stringify(markdown)}`);
    }
  }

  const percent = ((100 * matches) / examples.length).toFixed(1);

  console.log(
    `${basename(path)}: ${matches} of ${examples.length}, ${percent}%`,
  );
}
