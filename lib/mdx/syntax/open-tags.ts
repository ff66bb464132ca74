import type { StateBlock } from "markdown-it";

import { LIMITS } from "@/lib/platform/limits";

import { envOf, metaOf, type OpenTag } from "./state";

/**
 * The tags that are open at this point of the block parse, outermost first.
 * They only steer indentation and interruption; tree/ does the real pairing.
 */
export function findOpenTags(state: StateBlock): OpenTag[] {
  const { open } = envOf(state);
  const { tags } = open;

  for (const token of state.tokens.slice(open.tokensSeen)) {
    const { tag, indent = 0 } = metaOf(token);

    if (tag?.kind === "open") {
      tags.push({ name: tag.name, indent, level: token.level });

      if (tags.length > LIMITS.nestingDepth) {
        tags.shift();
      }
    } else if (tag?.kind === "close") {
      closeTag(tags, tag.name);
    } else if (token.type === "inline" && tags.length > 0) {
      closeTagsIn(tags, token.content);
    }

    while ((tags.at(-1)?.level ?? 0) > token.level) {
      tags.pop();
    }
  }

  open.tokensSeen = state.tokens.length;

  return tags;
}

function closeTag(tags: OpenTag[], name: string): void {
  const index = tags.findLastIndex((tag) => tag.name === name);

  if (index >= 0) {
    tags.length = index;
  }
}

/** End tags within a paragraph, which is not parsed until later. */
function closeTagsIn(tags: OpenTag[], text: string): void {
  const openedHere = new Set<string>();

  for (const [, slash, name] of text.matchAll(/`[^`]*`|<(\/?)([\w.-]+)/g)) {
    if (!name) {
      continue;
    }

    if (!slash) {
      openedHere.add(name);
    } else if (!openedHere.delete(name)) {
      closeTag(tags, name);
    }
  }
}
