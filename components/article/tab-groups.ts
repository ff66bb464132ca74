import { findNextTab } from "@/components/example/keys";

const TAB = ".tabs > [role=tablist] > [role=tab]";
const PANEL = ".tabs > [role=tabpanel]";

/** Works an article's tab groups, present and future. */
export function listenToTabs(root: HTMLElement, signal: AbortSignal): void {
  root.addEventListener("click", selectOnClick, { signal });
  root.addEventListener("keydown", moveByKey, { signal });
  window.addEventListener("hashchange", revealTarget, { signal });
  revealTarget();
}

function selectOnClick({ target }: MouseEvent): void {
  const place = findPlace(target);

  if (place) {
    select(place.group, place.index);
  }
}

function moveByKey(event: KeyboardEvent): void {
  const place = findPlace(event.target);
  const next = place && findNextTab(event, place.index, place.tabs.length);

  if (!place || next === null) {
    return;
  }

  event.preventDefault();
  select(place.group, next);
  place.tabs[next]?.focus();
}

/** A search hit or a contents entry may lead to a heading in a closed tab. */
function revealTarget(): void {
  const target = document.getElementById(readHash());

  if (!target?.closest(`${PANEL}:not([data-active])`)) {
    return;
  }

  let panel = target.closest(PANEL);

  while (panel?.parentElement) {
    const group = panel.parentElement;

    select(group, panelsOf(group).indexOf(panel));
    panel = group.closest(PANEL);
  }

  target.scrollIntoView();
}

function readHash(): string {
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    return "";
  }
}

function findPlace(
  target: EventTarget | null,
): { group: Element; tabs: HTMLElement[]; index: number } | null {
  if (!(target instanceof HTMLElement) || !target.matches(TAB)) {
    return null;
  }

  const group = target.closest(".tabs");

  if (!group) {
    return null;
  }

  const tabs = tabsOf(group);

  return { group, tabs, index: tabs.indexOf(target) };
}

function select(group: Element, selected: number): void {
  tabsOf(group).forEach((tab, index) => {
    tab.setAttribute("aria-selected", String(index === selected));
    tab.tabIndex = index === selected ? 0 : -1;
  });

  panelsOf(group).forEach((panel, index) => {
    panel.toggleAttribute("data-active", index === selected);
  });
}

function tabsOf(group: Element): HTMLElement[] {
  return [
    ...group.querySelectorAll<HTMLElement>(":scope > [role=tablist] > *"),
  ];
}

function panelsOf(group: Element): Element[] {
  return [...group.querySelectorAll(":scope > [role=tabpanel]")];
}
