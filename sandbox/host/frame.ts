import { RUN_LIMITS } from "../limits";
import { FRAME_PATH, type FrameMessage, type HostMessage } from "../protocol";
import { fetchAsset } from "./fetch-asset";
import { readMessage } from "./read-message";

const LOAD_LIMIT_MS = 60_000;
/** The greeting is sent before the load event, but may arrive after it. */
const GREETING_GRACE_MS = 5_000;
const STUCK_AFTER_MS = 400;
/** A browser keeps an emptied process for a moment, and would use it again. */
const QUARANTINE_MS = 3_000;

export const INTERRUPTED =
  "The sandbox was restarted, because another example was stuck. Run this one again.";
export const NOT_LOADED =
  "The sandbox could not be loaded. Check the connection and try again.";
const NAVIGATED = "The example tried to leave its frame, which is not allowed.";

const openFrames = new Set<Frame>();
let quarantineEndsAt = 0;

/** The page's end of one sandboxed frame, which serves one run or one demo. */
export class Frame {
  readonly element = document.createElement("iframe");
  onMessage?: (message: FrameMessage) => void;
  /** The frame is of no more use, and is about to be closed. */
  onLost?: (reason: string) => void;

  private port?: MessagePort;
  private outbox: HostMessage[] = [];
  private stage: "loading" | "ready" | "started" | "closed" = "loading";
  private hasLoaded = false;
  private consoleLines = 0;
  private loadTimer?: number;
  private lastHeardAt = 0;

  constructor(title: string) {
    this.element.setAttribute("sandbox", "allow-scripts");
    this.element.title = title;
    this.element.referrerPolicy = "no-referrer";
    openFrames.add(this);

    const waitMs = quarantineEndsAt - performance.now();

    if (waitMs > 0) {
      this.loadTimer = window.setTimeout(() => this.load(), waitMs);
    } else {
      this.load();
    }
  }

  get isUsable(): boolean {
    return this.stage !== "closed" && this.element.isConnected;
  }

  /** Messages wait until the frame is ready for them. */
  send(message: HostMessage): void {
    if (this.stage === "loading") {
      this.outbox.push(message);
    } else {
      this.port?.postMessage(message);
    }
  }

  close(): void {
    this.stage = "closed";
    window.clearTimeout(this.loadTimer);
    window.removeEventListener("message", this.acceptPort);
    this.port?.close();
    this.element.remove();
    openFrames.delete(this);
  }

  /**
   * Closes a frame that may be in mid-run. A page's sandboxed frames share a
   * process, and a stuck process ends only with the last of them.
   */
  cutOff(): void {
    const silentMs = performance.now() - this.lastHeardAt;
    const isStuck = this.stage === "started" && silentMs > STUCK_AFTER_MS;

    this.close();

    if (isStuck) {
      quarantineEndsAt = performance.now() + QUARANTINE_MS;
      [...openFrames].forEach((frame) => frame.lose(INTERRUPTED));
    }
  }

  private load(): void {
    this.element.src = FRAME_PATH;
    this.element.addEventListener("load", () => this.noticeLoad());
    window.addEventListener("message", this.acceptPort);
    this.expectProgress(LOAD_LIMIT_MS);
  }

  private readonly acceptPort = (event: MessageEvent): void => {
    const [port] = event.ports;

    if (!port || !event.source || event.source !== this.element.contentWindow) {
      return;
    }

    window.removeEventListener("message", this.acceptPort);
    this.expectProgress(LOAD_LIMIT_MS);
    this.port = port;
    port.onmessage = ({ data }) => this.receive(readMessage(data));
  };

  private receive(message: FrameMessage | null): void {
    if (!message || this.stage === "closed") {
      return;
    }

    this.lastHeardAt = performance.now();

    if (message.type === "fetch") {
      void this.supply(message.name);
    } else if (message.type === "ready") {
      this.becomeReady();
    } else if (message.type === "started") {
      this.becomeStarted();
    } else if (message.type !== "console" || this.countConsoleLine()) {
      this.onMessage?.(message);
    }
  }

  private async supply(name: string): Promise<void> {
    // Contributed code gets no request made for it, not even to the wiki.
    if (this.stage === "started") {
      return;
    }

    const code = await fetchAsset(name);

    if (code === null && this.stage === "loading") {
      this.lose(NOT_LOADED);
    } else {
      this.port?.postMessage({ type: "asset", name, code });
    }
  }

  private becomeReady(): void {
    if (this.stage === "loading") {
      this.stage = "ready";
      window.clearTimeout(this.loadTimer);
      this.outbox.splice(0).forEach((message) => this.send(message));
    }
  }

  private becomeStarted(): void {
    if (this.stage === "ready") {
      this.stage = "started";
      this.onMessage?.({ type: "started" });
    }
  }

  /** One line past the limit is let through: it says that the rest is cut. */
  private countConsoleLine(): boolean {
    return this.consoleLines++ <= RUN_LIMITS.consoleLines;
  }

  private noticeLoad(): void {
    if (this.hasLoaded) {
      this.lose(NAVIGATED);
    } else if (!this.port) {
      this.expectProgress(GREETING_GRACE_MS);
    }

    this.hasLoaded = true;
  }

  private expectProgress(withinMs: number): void {
    window.clearTimeout(this.loadTimer);
    this.loadTimer = window.setTimeout(() => this.lose(NOT_LOADED), withinMs);
  }

  private lose(reason: string): void {
    if (this.stage !== "closed") {
      this.onLost?.(reason);
      this.close();
    }
  }
}
