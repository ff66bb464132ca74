import { useEffect, useState } from "react";
import { callApi } from "@/components/api-client";

const CHANGED = "greenbar:inbox";

export function announceInboxChange(): void {
  window.dispatchEvent(new Event(CHANGED));
}

/** Asks again when the inbox changes, and when the person comes back to the tab. */
export function useUnreadCount(): number {
  const [count, setCount] = useState(0);

  useEffect(() => {
    function load(): void {
      // A failure leaves the last count, which the inbox itself corrects.
      callApi<{ count: number }>("GET", "/notifications/unread-count").then(
        (answer) => setCount(answer.count),
        () => {},
      );
    }

    const loadIfShown = (): unknown => document.hidden || load();

    load();
    window.addEventListener(CHANGED, load);
    document.addEventListener("visibilitychange", loadIfShown);

    return () => {
      window.removeEventListener(CHANGED, load);
      document.removeEventListener("visibilitychange", loadIfShown);
    };
  }, []);

  return count;
}
