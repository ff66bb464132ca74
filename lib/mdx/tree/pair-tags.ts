import { isBlock } from "../vocabulary";
import type { SourceEvent, StartEvent, TagEvent } from "./events";
import { isBlank } from "./nodes";

/**
 * Gives each tag its partner. A start tag must be ended within the Markdown
 * container it stands in; an end tag also ends what was opened since.
 */
export function pairTags(events: SourceEvent[]): void {
  if (!events.some((event) => event.type === "tag")) {
    return;
  }

  const stack: (StartEvent | TagEvent)[] = [];
  const depths = new Map<SourceEvent, number>();
  const openByName = new Map<string, TagEvent[]>();
  const outliving = new Set<SourceEvent>();

  function push(event: StartEvent | TagEvent): void {
    depths.set(event, stack.length);
    stack.push(event);

    if (event.type !== "tag") {
      return;
    }

    const namesakes = openByName.get(event.tag.name) ?? [];

    namesakes.push(event);
    openByName.set(event.tag.name, namesakes);
  }

  function popThrough(event: SourceEvent): (StartEvent | TagEvent)[] {
    const popped = stack.splice(depths.get(event) ?? stack.length);

    for (const entry of popped) {
      depths.delete(entry);

      if (entry.type === "tag") {
        openByName.get(entry.tag.name)?.pop();
      }
    }

    return popped;
  }

  events.forEach((event, index) => {
    if (event.type === "start") {
      push(event);
    } else if (event.type === "end") {
      const popped = popThrough(event.start);

      if (event.start.node.name === "p") {
        popped.filter((entry) => outliving.has(entry)).forEach(push);
      }
    } else if (event.type === "tag" && event.tag.kind === "open") {
      push(event);

      if (outlivesParagraph(event, events, index)) {
        outliving.add(event);
      }
    } else if (event.type === "tag" && event.tag.kind === "close") {
      const opener = openByName.get(event.tag.name)?.at(-1);

      if (!opener) {
        return;
      }

      opener.partner = event;
      event.partner = opener;
      popThrough(opener);
    }
  });
}

/** A block tag that follows another or ends its paragraph is no mere mention. */
function outlivesParagraph(
  { tag }: TagEvent,
  events: SourceEvent[],
  index: number,
): boolean {
  const isSolid = (event: SourceEvent): boolean =>
    event.type !== "leaf" || !isBlank(event.node);
  const before = events.slice(Math.max(0, index - 3), index).findLast(isSolid);

  return (
    isBlock(tag.name) &&
    (before?.type === "tag" || events[index + 1]?.type === "end")
  );
}
