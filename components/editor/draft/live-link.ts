import { HocuspocusProvider } from "@hocuspocus/provider";
import { Awareness } from "y-protocols/awareness";
import type * as Y from "yjs";
import { COLLAB_PATH } from "@/lib/drafts/types";
import { hangUp } from "./hang-up";

/** A provider destroys its awareness, but the editor's must outlast each socket. */
class LastingAwareness extends Awareness {
  override destroy(): void {}
}

/** The socket of a shared draft. It only adds speed and cursors: REST does the saving. */
export class LiveLink {
  readonly awareness: Awareness;
  isLive = false;

  private provider: HocuspocusProvider | null = null;

  constructor(
    private readonly doc: Y.Doc,
    private readonly onChange: () => void,
  ) {
    this.awareness = new LastingAwareness(doc);
  }

  /** Connects to a draft, or with null hangs up. */
  follow(draftId: string | null): void {
    if (draftId === (this.provider?.configuration.name ?? null)) {
      return;
    }

    if (this.provider) {
      hangUp(this.provider);
    }

    this.provider = draftId === null ? null : this.connect(draftId);
    this.setLive(false);
  }

  private connect(draftId: string): HocuspocusProvider {
    const origin = location.origin.replace(/^http/, "ws");

    this.awareness.setLocalState({});

    return new HocuspocusProvider({
      url: `${origin}${COLLAB_PATH}?draft=${draftId}`,
      name: draftId,
      document: this.doc,
      awareness: this.awareness,
      onSynced: () => {
        // Others ignore a state whose clock they saw before the connection broke.
        this.awareness.setLocalState(this.awareness.getLocalState() ?? {});
        this.setLive(true);
      },
      onClose: () => this.setLive(false),
    });
  }

  private setLive(isLive: boolean): void {
    this.isLive = isLive;
    this.onChange();
  }
}
