import { useEffect, useRef } from "preact/hooks";

/** Brings the element given the ref into view, and to the keyboard, whenever `reason` changes. */
export function useSpotlight<Target extends HTMLElement = HTMLDivElement>(reason?: unknown) {
  const ref = useRef<Target>(null);
  useEffect(() => ref.current?.focus(), [reason]);
  return ref;
}
