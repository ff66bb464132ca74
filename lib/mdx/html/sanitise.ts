import type { Element, ElementContent, Properties } from "hast";

import type { SourceText } from "../source-text";
import { type ElementNode, readFlag, readProp } from "../tree/nodes";
import { element } from "./hast";

const ANY = /^/;
const COUNT = /^\d{1,4}$/;
const INTEGER = /^-?\d{1,9}$/;
const LENGTH = /^\d{1,5}(?:px|%)?$/;

type Allowed = Record<string, RegExp>;

const EVERYWHERE: Allowed = {
  title: ANY,
  lang: /^[a-z\d-]{2,35}$/i,
  dir: /^(?:ltr|rtl|auto)$/i,
  align: /^(?:left|center|right)$/i,
};

const CELL: Allowed = {
  colspan: COUNT,
  rowspan: COUNT,
  scope: /^(?:row|col)(?:group)?$/,
};

const BY_ELEMENT = new Map<string, Allowed>([
  ["col", { span: COUNT }],
  ["colgroup", { span: COUNT }],
  ["img", { alt: ANY, width: LENGTH, height: LENGTH }],
  ["li", { value: INTEGER }],
  ["ol", { start: INTEGER, type: /^[1ai]$/i }],
  ["td", CELL],
  ["th", CELL],
  ["time", { datetime: ANY }],
]);

const FLAGS = new Map([
  ["details", "open"],
  ["ol", "reversed"],
]);

const PROTOCOLS = {
  href: new Set([
    "http",
    "https",
    "mailto",
    "tel",
    "ftp",
    "irc",
    "ircs",
    "xmpp",
  ]),
  src: new Set(["http", "https"]),
};

const HARMFUL_PROTOCOL =
  /script$|^(?:about|blob|data|file|filesystem|intent|jar|view-source)$|^ms-|-ms$/;

/**
 * Builds an allowed element anew from allowed attributes. No contributed markup
 * is ever copied through, so it cannot carry script, styles, or the classes and
 * data attributes by which our own markup is known.
 */
export function sanitise(
  node: ElementNode,
  children: ElementContent[],
): Element {
  const result = element(node.name, {}, children);

  if (node.props.size === 0) {
    return result;
  }

  const wantedId =
    readProp(node, "id") || (node.name === "a" ? readProp(node, "name") : "");

  result.properties = pickAttributes(node);

  if (wantedId) {
    result.data = { wantedId };
  }

  return result;
}

function pickAttributes(node: ElementNode): Properties {
  const allowed = { ...EVERYWHERE, ...BY_ELEMENT.get(node.name) };
  const flag = FLAGS.get(node.name);
  const properties: Properties = {};

  for (const [name, pattern] of Object.entries(allowed)) {
    const value = readProp(node, name);

    if (node.props.has(name) && pattern.test(value)) {
      properties[name] = value;
    }
  }

  if (flag && readFlag(node, flag)) {
    properties[flag] = true;
  }

  return properties;
}

/** A node's address; null, with a warning, if its protocol is not allowed. */
export function readSafeUrl(
  node: ElementNode,
  prop: "href" | "src",
  source: SourceText,
): string | null {
  if (typeof node.props.get(prop) !== "string") {
    return null;
  }

  const url = readProp(node, prop).trim();

  // Browsers skip control characters when they look for the protocol.
  const protocol = /^([a-z][a-z\d+.-]*):/i
    .exec(url.replace(/[\p{Cc} ]/gu, ""))?.[1]
    ?.toLowerCase();

  if (!protocol || PROTOCOLS[prop].has(protocol)) {
    return url;
  }
  if (isSpelledOut(node, url) && !HARMFUL_PROTOCOL.test(protocol)) {
    return url;
  }

  source.warn(
    node.offset,
    `This address is left out: "${protocol.slice(0, 40)}:" is not allowed here.`,
  );

  return null;
}

/** An autolink such as `<vscode://file>`: the reader sees where it leads. */
function isSpelledOut({ name, children }: ElementNode, url: string): boolean {
  const [label, ...others] = children;

  return (
    name === "a" &&
    others.length === 0 &&
    label?.type === "text" &&
    label.value === url
  );
}
