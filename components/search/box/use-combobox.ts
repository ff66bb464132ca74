import {
  useEffect,
  useEffectEvent,
  useId,
  useState,
  type RefObject,
} from "react";
import { forgetSearch } from "../recent-searches";
import type { Option } from "./option-groups";

export interface Combobox {
  listId: string;
  active: Option | undefined;
  idOf(option: Option): string;
}

/** Lets the field's keys move through the options, while the focus stays in it. */
export function useCombobox(
  input: RefObject<HTMLInputElement | null>,
  options: Option[],
  text: string,
): Combobox {
  const listId = `gb-${useId()}`;
  const [choice, setChoice] = useState<{ key?: string; text: string }>();

  // Typing on gives up the choice, so that Enter searches for the text.
  const active = options.find(
    ({ key }) => key === choice?.key && text === choice.text,
  );

  const idOf = (option: Option): string =>
    `${listId}-${options.indexOf(option)}`;
  const activeId = active && idOf(active);
  const isExpanded = options.length > 0;

  const handleKey = useEffectEvent((event: KeyboardEvent) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];

    // Safari ends a composition before its Enter, and tells only by the code.
    if (event.isComposing || event.keyCode === 229) {
      return;
    }

    if (step) {
      const stops = [undefined, ...options];
      const next = stops.at((stops.indexOf(active) + step) % stops.length);

      event.preventDefault();
      setChoice({ key: next?.key, text });
    } else if (event.key === "Enter" && activeId) {
      event.preventDefault();
      document.getElementById(activeId)?.click();
    } else if (event.key === "Delete" && active?.isRecent) {
      event.preventDefault();
      forgetSearch(active.label);
    }
  });

  useEffect(() => {
    const field = input.current;

    field?.addEventListener("keydown", handleKey);

    return () => field?.removeEventListener("keydown", handleKey);
  }, [input]);

  useEffect(() => {
    const field = input.current;

    if (isExpanded) {
      field?.setAttribute("aria-expanded", "true");
      field?.setAttribute("aria-controls", listId);
    }

    if (activeId) {
      field?.setAttribute("aria-activedescendant", activeId);
      document.getElementById(activeId)?.scrollIntoView({ block: "nearest" });
    }

    return () => {
      field?.setAttribute("aria-expanded", "false");
      field?.removeAttribute("aria-controls");
      field?.removeAttribute("aria-activedescendant");
    };
  }, [input, listId, activeId, isExpanded]);

  return { listId, active, idOf };
}
