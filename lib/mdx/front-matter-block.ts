/** One top-level key with the lines that continue it. */
export interface FrontMatterEntry {
  /** In lower case. */
  key: string;
  /** Everything after the colon, as written. */
  value: string;
  line: number;
  start: number;
  /** Past the last line's ending. */
  end: number;
}

export interface FrontMatterBlock {
  entries: FrontMatterEntry[];
  /** Where the closing dashes start. */
  end: number;
  bodyStart: number;
}

const LINE = /([^\r\n]*)(?:\r\n?|\n|$)/g;
const KEY =
  /^( *)["']?([\p{L}_$][\p{L}\p{N}_$.:-]{0,80}?)["']?[ \t]*:(?=\s|$)/u;
const KEY_WITHOUT_SPACE = /^( *)(title|description|kind|tags|order):/i;

/**
 * Splits front matter by key, so that a slip under one key spoils no other.
 * Null without any: a rule above prose is Markdown.
 */
export function findFrontMatter(source: string): FrontMatterBlock | null {
  const entries: FrontMatterEntry[] = [];
  let isOpen = false;
  let hasComments = false;
  let keyIndent = Infinity;
  let line = 0;

  for (const match of source.matchAll(LINE)) {
    const text = (match[1] ?? "").trimEnd();
    const end = match.index + match[0].length;

    line += 1;

    if (text === "") {
      continue;
    }

    if (!isOpen) {
      if (text.replace(/^\uFEFF/, "") !== "---") {
        return null;
      }

      isOpen = true;
      continue;
    }

    if (text === "---" || text === "...") {
      // Between two rules, "# Text" alone is a heading and not a comment.
      if (hasComments && entries.length === 0) {
        return null;
      }

      return { entries, end: match.index, bodyStart: end };
    }

    const [head, indent = "", key = ""] =
      KEY_WITHOUT_SPACE.exec(text) ?? KEY.exec(text) ?? [];
    const last = entries.at(-1);

    if (head && indent.length <= keyIndent) {
      keyIndent = indent.length;
      entries.push({
        key: key.toLowerCase(),
        value: text.slice(head.length),
        line,
        start: match.index,
        end,
      });
    } else if (text.startsWith("#")) {
      hasComments = true;
    } else if (last) {
      last.value += `\n${text}`;
      last.end = end;
    } else {
      return null;
    }
  }

  return null;
}
