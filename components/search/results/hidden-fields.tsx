import type { ReactNode } from "react";
import { toPageParameters, type PageState } from "./page-state";

/** Carries the rest of the page's state through a GET form. */
export function HiddenFields({
  state,
  except,
}: {
  state: PageState;
  except: (keyof PageState)[];
}): ReactNode {
  return [...toPageParameters(state)]
    .filter(([name]) => ![...except, "limit"].includes(name))
    .map(([name, value]) => (
      <input key={`${name} ${value}`} type="hidden" name={name} value={value} />
    ));
}
