import * as Y from "yjs";
import { openDocument, rebase, sourceOf } from "@/lib/drafts/document";
import { isProblem, messageOf } from "@/lib/platform/errors";
import { readContent, type DraftState } from "./draft-state";
import { LiveLink } from "./live-link";
import type { LocalCopy } from "./local-copies";
import { LocalKeeper } from "./local-keeper";
import { oneAtATime } from "./one-at-a-time";
import { randomId } from "./random-id";
import { ServerLink } from "./server-link";

const PAUSE_MS = { typing: 800, shared: 2_000, retry: 4_000, idle: 10_000 };

/** Marks an update as this browser's own, though it was made on a copy. */
const REBASED = Symbol("rebased");

export interface DraftOptions {
  id: string;
  doc: Y.Doc;
  userId: string;
  target: { articleId?: string; reviewId?: string };
  /** Copies whose changes `doc` already contains. */
  copies: LocalCopy[];
}

export function nameTarget({
  articleId = "",
  reviewId = "",
}: DraftOptions["target"]): string {
  return `${articleId}:${reviewId}`;
}

/**
 * The text being edited. Each change goes to the browser's storage at once, and
 * stays there until the server has confirmed it.
 */
export class Draft {
  readonly doc: Y.Doc;
  readonly live: LiveLink;
  server: ServerLink;
  /** Counts this browser's changes; those of the text alone are in `typed`. */
  private changes = 0;
  typed = 0;

  private confirmed = { changes: 0, typed: 0 };
  private failure: DraftState["failure"] = null;
  private isOrphaned = false;
  private isRunning = false;
  private state: DraftState;
  private timer: { id: number; dueAt: number } | null = null;
  private readonly keeper: LocalKeeper;
  private readonly listeners = new Set<() => void>();

  constructor(private readonly options: DraftOptions) {
    const { id, doc, userId, target, copies } = options;

    this.doc = doc;
    this.server = new ServerLink(id, doc, userId, target);
    this.live = new LiveLink(doc, this.publish);
    this.keeper = new LocalKeeper(copies, () => this.toCopy(), this.publish);
    this.changes = copies.length;
    this.typed = copies.filter((copy) => copy.hasTyped).length;
    this.state = this.readState();

    sourceOf(doc).observe((_, change) => isOwn(change) && this.typed++);
    doc.on("update", (_update, _origin, _doc, change) =>
      isOwn(change) ? this.touch() : this.publish(),
    );
  }

  getState = (): DraftState => this.state;

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);

    return () => this.listeners.delete(listener);
  };

  /** Closing the page now would lose something. */
  get isAtRisk(): boolean {
    return this.isRunning && this.state.hasUnsent && !this.keeper.isCurrent;
  }

  start(): void {
    this.isRunning = true;
    this.updateSocket();
    this.publish();
    void this.sync();
  }

  stop(): void {
    this.isRunning = false;
    this.updateSocket();
  }

  /** For a text that was saved or discarded: leaves nothing in the browser. */
  async close(): Promise<void> {
    this.stop();
    await this.keeper.forget();
  }

  /** Has the draft stored, even if its text is unchanged. */
  touch(): void {
    this.changes++;
    this.keeper.keep(sourceOf(this.doc).length);
    this.schedule(this.choosePause());
    this.publish();
  }

  /** Never rejects: a failure shows in the state, and is tried again. */
  sync = oneAtATime(() => this.exchange());

  /**
   * Turns the text as it was in `snapshot` into `source`, which contains
   * `revision`. What anyone typed since the snapshot is kept.
   */
  rebase(snapshot: Uint8Array, source: string, revision: number): void {
    const copy = openDocument(snapshot);

    copy.once("update", (update) => Y.applyUpdate(this.doc, update, REBASED));
    rebase(copy, source, revision);
  }

  private async exchange(): Promise<void> {
    const sent = { changes: this.changes, typed: this.typed };
    const hasUnsent = sent.changes !== this.confirmed.changes;
    const hasTyped = sent.typed !== this.confirmed.typed;

    if (!this.isRunning || !(hasUnsent || this.server.stored)) {
      return;
    }

    try {
      await this.server.exchange(hasUnsent ? { hasTyped } : null);
      this.confirmed = sent;
      this.failure = null;

      if (hasUnsent && sent.changes === this.changes) {
        void this.keeper.forget();
      }
    } catch (error) {
      this.fail(error);
    }

    this.updateSocket();
    this.schedule(this.choosePause());
    this.publish();
  }

  /** A socket would be refused for whatever reason REST is. */
  private updateSocket(): void {
    const isShared = this.isRunning && this.server.stored?.isShared;

    this.live.follow(isShared && !this.failure ? this.server.id : null);
  }

  private choosePause(): number {
    if (this.failure) {
      return PAUSE_MS.retry;
    }

    if (this.changes !== this.confirmed.changes) {
      return PAUSE_MS.typing;
    }

    return this.server.stored?.isShared ? PAUSE_MS.shared : PAUSE_MS.idle;
  }

  private fail(error: unknown): void {
    if (isProblem(error) && error.code === "not_found") {
      const { userId, target } = this.options;
      const articleId = this.server.stored?.article?.id ?? target.articleId;

      // The text lives on as a private draft, stored once it has a change.
      this.server = new ServerLink(randomId(), this.doc, userId, {
        ...target,
        articleId,
      });
      this.isOrphaned = true;
      this.failure = null;
    } else {
      this.failure = isProblem(error)
        ? { status: error.status, message: messageOf(error) }
        : { status: 503, message: "The wiki does not answer." };
    }
  }

  /** Syncs within `ms`; an earlier appointment stands. */
  private schedule(ms: number): void {
    const dueAt = performance.now() + ms;

    if (this.timer && this.timer.dueAt <= dueAt) {
      return;
    }

    const id = window.setTimeout(() => {
      this.timer = null;
      void this.sync();
    }, ms);

    window.clearTimeout(this.timer?.id);
    this.timer = { id, dueAt };
  }

  private toCopy(): Omit<LocalCopy, "key" | "writtenAt"> {
    return {
      userId: this.options.userId,
      draftId: this.server.id,
      target: nameTarget(this.options.target),
      state: Y.encodeStateAsUpdate(this.doc),
      hasTyped: this.typed !== this.confirmed.typed,
    };
  }

  private readState(): DraftState {
    return {
      ...readContent(this.doc),
      stored: this.server.stored,
      hasUnsent: this.changes !== this.confirmed.changes,
      failure: this.failure,
      isKept: this.keeper.isCurrent,
      isStorageBroken: this.keeper.hasFailed,
      isOrphaned: this.isOrphaned,
      isLive: this.live.isLive,
    };
  }

  private publish = (): void => {
    this.state = this.readState();
    this.listeners.forEach((listener) => listener());
  };
}

function isOwn({ local, origin }: Y.Transaction): boolean {
  return local || origin === REBASED;
}
