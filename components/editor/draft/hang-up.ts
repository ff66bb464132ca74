import type { HocuspocusProvider } from "@hocuspocus/provider";

/** Ends a provider for good, and forgets the cursors that it brought. */
export function hangUp(provider: HocuspocusProvider): void {
  // A reconnection that is already scheduled would outlive `destroy`.
  provider.configuration.websocketProvider.connect = async () => {};

  provider.destroy();
  provider.onClose();
}
