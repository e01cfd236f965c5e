import { useEffect, useLayoutEffect, useState } from "preact/hooks";

export const VIEWS = ["overview", "forecasts", "summary", "patterns", "history", "data"] as const;
export type View = (typeof VIEWS)[number];

/** The parts of views that have an address of their own. */
const PARTS = new Map<string, View>([
  ["ranges", "summary"],
  ["episodes", "summary"],
  ["trace", "summary"],
  ["compare", "summary"],
  ["recurring", "patterns"],
  ["tags", "patterns"],
  ["meals", "patterns"],
  ["lows", "history"],
  ["fit", "history"],
  ["models", "data"],
]);

const placeInAddress = () => location.hash.slice(1);

/** Scrolls to it, and again as what stands above it is worked out, until the person moves on. */
function holdInView(element: HTMLElement): ResizeObserver {
  element.scrollIntoView();
  let heldY = scrollY;
  const growth = new ResizeObserver(() => {
    if (scrollY !== heldY || document.activeElement !== element) return growth.disconnect();
    element.scrollIntoView();
    heldY = scrollY;
  });
  growth.observe(document.body);
  return growth;
}

/** Brings the element with that id to the eye and the keyboard, once it has been drawn. */
function reveal(id: string): () => void {
  let hold: ResizeObserver | undefined;
  const look = () => {
    const element = document.getElementById(id);
    if (!element) return;
    observer.disconnect();
    element.tabIndex = -1;
    element.focus({ preventScroll: true });
    if (PARTS.has(id)) hold = holdInView(element);
    else scrollTo(0, 0);
  };
  const observer = new MutationObserver(look);
  observer.observe(document.body, { childList: true, subtree: true });
  look();
  return () => {
    observer.disconnect();
    hold?.disconnect();
  };
}

/** The view that the address names. Links are plain ones, so the back button needs no help. */
export function useView(): View {
  const [{ place, moved }, setAddress] = useState({ place: placeInAddress(), moved: false });
  useLayoutEffect(() => {
    const follow = () => setAddress({ place: placeInAddress(), moved: true });
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  const view = VIEWS.find((known) => known === place) ?? PARTS.get(place) ?? "overview";
  useEffect(() => {
    if (PARTS.has(place)) return reveal(place);
    return moved ? reveal(view) : undefined;
  }, [place]);
  return view;
}

/** So that the next file opens on its overview. */
export function leaveViews(): void {
  history.replaceState(null, "", location.pathname + location.search);
}
