"use client";

import { useRouter } from "next/navigation";
import {
  createContext,
  use,
  useOptimistic,
  useTransition,
  type ComponentProps,
  type MouseEvent,
  type ReactNode,
} from "react";
import { changeState, resultsPath, type PageState } from "./page-state";

interface Navigation {
  /** With the last change applied at once, before its results arrive. */
  state: PageState;
  go(change: Partial<PageState>): void;
}

const NavigationContext = createContext<Navigation | null>(null);

export function useResultsNavigation(): Navigation {
  const navigation = use(NavigationContext);

  if (!navigation) {
    throw new Error("This control belongs inside <ResultsNavigation>.");
  }

  return navigation;
}

/** Changes the URL without a page load, so focus and an open drawer stay put. */
export function ResultsNavigation({
  state: shown,
  children,
}: {
  state: PageState;
  children: ReactNode;
}): ReactNode {
  const router = useRouter();
  const [state, setState] = useOptimistic(shown);
  const [isBusy, startTransition] = useTransition();

  function go(change: Partial<PageState>): void {
    const next = changeState(state, change);

    startTransition(() => {
      setState(next);

      // Back should leave the results, not take away the ones that were added.
      router[change.limit ? "replace" : "push"](resultsPath(next), {
        scroll: false,
      });
    });
  }

  return (
    <NavigationContext value={{ state, go }}>
      <div aria-busy={isBusy} className="group/results">
        {children}
      </div>
    </NavigationContext>
  );
}

/** A link to the same search with something changed. */
export function ChangeLink({
  change,
  fragment = "",
  ...link
}: {
  change: Partial<PageState>;
  /** Where a whole page load should land. */
  fragment?: string;
} & ComponentProps<"a">): ReactNode {
  const { state, go } = useResultsNavigation();

  function follow(event: MouseEvent): void {
    if (!(event.metaKey || event.ctrlKey || event.shiftKey || event.altKey)) {
      event.preventDefault();
      go(change);
    }
  }

  return (
    <a
      href={resultsPath(changeState(state, change)) + fragment}
      onClick={follow}
      {...link}
    />
  );
}
