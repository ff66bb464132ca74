import { useEffect, useSyncExternalStore } from "react";
import type { Draft } from "./draft";
import type { DraftState } from "./draft-state";

/** Keeps a draft saving while the editor is open, and follows its state. */
export function useDraft(draft: Draft): DraftState {
  const state = useSyncExternalStore(draft.subscribe, draft.getState);
  const id = state.stored || state.hasUnsent ? draft.server.id : null;

  useEffect(() => {
    const controller = new AbortController();
    const options = { signal: controller.signal };

    for (const type of ["online", "offline", "focus", "visibilitychange"]) {
      window.addEventListener(type, draft.sync, options);
    }

    window.addEventListener(
      "beforeunload",
      (event) => draft.isAtRisk && event.preventDefault(),
      options,
    );

    // Back from the saved article, the browser may show this page as it was left.
    window.addEventListener(
      "pageshow",
      (event) => event.persisted && location.reload(),
      options,
    );

    draft.start();

    return () => {
      controller.abort();
      draft.stop();
    };
  }, [draft]);

  // With the draft in the address, a reload or a copied tab comes back to it.
  useEffect(() => {
    if (id) {
      const url = new URL(location.href);

      url.searchParams.set("draft", id);

      // Given its own state, Next does not ask for the page again.
      history.replaceState(history.state, "", url);
    }
  }, [id]);

  return state;
}
