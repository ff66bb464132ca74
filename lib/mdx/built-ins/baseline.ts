import type { Element, ElementContent } from "hast";
import { h } from "hastscript";

import type { RenderContext } from "../html/context";
import { asChrome } from "../html/hast";
import { type ElementNode, readProp } from "../tree/nodes";
import { type Feature, findFeatures } from "./web-features";

const BROWSERS = [
  ["chrome", "Chrome"],
  ["edge", "Edge"],
  ["firefox", "Firefox"],
  ["safari", "Safari"],
  ["chrome_android", "Chrome Android"],
  ["firefox_android", "Firefox Android"],
  ["safari_ios", "Safari iOS"],
] as const;

const MONTH = new Intl.DateTimeFormat("en", {
  month: "long",
  year: "numeric",
  timeZone: "UTC",
});

export function renderBaseline(
  node: ElementNode,
  { source, render }: RenderContext,
): ElementContent[] {
  const id = readProp(node, "feature").trim();
  const cards = findFeatures(id.toLowerCase()).map(renderCard);

  if (cards.length === 0) {
    source.warn(
      node.offset,
      id
        ? `"${id}" is not an id in the web-features data.`
        : '<Baseline> needs a web-features id, such as feature="grid".',
    );
    cards.push(
      h("div.baseline", h("p", `No browser support data for "${id}".`)),
    );
  }

  return [...cards, ...render(node.children)];
}

function renderCard(feature: Feature): Element {
  const { tone, label, detail } = describe(feature);
  const browsers = BROWSERS.map(([key, name]) => {
    const version = feature.status.support[key];

    return h("li", { dataSupported: Boolean(version) }, [
      `${name} `,
      h("b", version ?? "No"),
    ]);
  });

  return h("div.baseline", { dataTone: tone }, [
    h("p.callout-title", `${feature.name}: ${label}`),
    asChrome(h("p", detail)),
    asChrome(h("ul", { ariaLabel: "First version with support" }, browsers)),
  ]);
}

function describe({ status, discouraged }: Feature): {
  tone: string;
  label: string;
  detail: string;
} {
  if (discouraged) {
    return { tone: "danger", label: "Discouraged", detail: discouraged.reason };
  }

  if (!status.baseline || !status.baseline_low_date) {
    return {
      tone: "warning",
      label: "Limited availability",
      detail: "Not Baseline: it does not work in every major browser.",
    };
  }

  // An uncertain date is written "≤2020-01-15".
  const date = new Date(status.baseline_low_date.replace("≤", ""));
  const detail = `In every major browser since ${MONTH.format(date)}.`;

  return status.baseline === "high"
    ? { tone: "tip", label: "Baseline, widely available", detail }
    : { tone: "note", label: "Baseline, newly available", detail };
}
