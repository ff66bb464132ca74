const DOCUSAURUS =
  /^(?:\/\/|#|\{?\/\*|<!--) ?highlight-(next-line|start|end)(?: ?(?:\*\/\}?|-->))?$/;
const VITEPRESS = / ?(?:\/\/|#) ?\[!code (?:highlight|hl|focus)\]$/;

/** Takes out the comments by which other sites mark lines, and marks those. */
export function applyMarkerComments(code: string): {
  code: string;
  marked: Set<number>;
} {
  const lines: string[] = [];
  const marked = new Set<number>();
  let marker: string | undefined;

  for (const line of code.split("\n")) {
    const found = DOCUSAURUS.exec(line.trim())?.[1];

    if (found) {
      marker = found;
      continue;
    }

    const kept = line.replace(VITEPRESS, "");

    lines.push(kept);

    if (kept !== line || marker === "start" || marker === "next-line") {
      marked.add(lines.length);
    }

    if (marker === "next-line") {
      marker = undefined;
    }
  }

  return { code: lines.join("\n"), marked };
}
