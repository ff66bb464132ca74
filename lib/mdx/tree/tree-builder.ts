import { LIMITS } from "@/lib/platform/limits";

import type { SourceText } from "../source-text";
import {
  HEADINGS,
  IMPLIED_ENDS,
  INLINE_ELEMENTS,
  isBlock,
} from "../vocabulary";
import type { SourceEvent } from "./events";
import { createText, type ElementNode, type SourceNode } from "./nodes";

interface Frame {
  event: SourceEvent;
  node: ElementNode;
  depth: number;
}

/** These come with an item or a text of their own, which is the level. */
const UNCOUNTED = new Set(["ul", "ol", "p"]);

/** Grows a tree from starts and ends that need not match. */
export class TreeBuilder {
  readonly root: SourceNode[] = [];

  private readonly stack: Frame[] = [];

  constructor(private readonly source: SourceText) {}

  /** Whether a paragraph here would be one inside running text. */
  get holdsTextOnly(): boolean {
    const top = this.stack.at(-1);
    const name = top?.node.name ?? "";

    return (
      top?.event.type === "tag" &&
      (INLINE_ELEMENTS.has(name) ||
        HEADINGS.has(name) ||
        name === "summary" ||
        (name === "p" && top.event.partner !== undefined))
    );
  }

  isInside(names: string[]): boolean {
    return this.stack.some(({ node }) => names.includes(node.name));
  }

  append(node: SourceNode): void {
    if (node.type === "element") {
      this.endImplied(node.name);
    }
    if (node.type === "code") {
      this.endImplied("pre");
    }

    const siblings = this.stack.at(-1)?.node.children ?? this.root;
    const last = siblings.at(-1);

    if (node.type === "text" && last?.type === "text") {
      siblings[siblings.length - 1] = createText(last.value + node.value);
    } else {
      siblings.push(node);
    }
  }

  open(event: SourceEvent, node: ElementNode): void {
    this.append(node);

    const isFree = event.type === "start" && UNCOUNTED.has(node.name);
    const depth = (this.stack.at(-1)?.depth ?? 0) + (isFree ? 0 : 1);

    if (depth > LIMITS.nestingDepth) {
      this.source.refuse(
        node.offset,
        `The text is nested more than ${LIMITS.nestingDepth} levels deep.`,
      );
    }

    this.stack.push({ event, node, depth });
  }

  /** Ends what `opener` began, unless something else has ended it already. */
  close(opener: SourceEvent): void {
    const index = this.stack.findLastIndex(({ event }) => event === opener);

    if (index >= 0) {
      this.stack.length = index;
    }
  }

  private endImplied(name: string): void {
    for (let top = this.stack.at(-1); top; top = this.stack.at(-1)) {
      const isEnded =
        top.node.name === "p"
          ? isBlock(name)
          : IMPLIED_ENDS.get(top.node.name)?.has(name);

      if (!isEnded) {
        return;
      }

      this.stack.pop();
    }
  }
}
