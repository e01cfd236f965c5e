import { useLayoutEffect, useRef, useState } from "preact/hooks";

/** The width in pixels of the element given the ref, so that a chart's text keeps its size. */
export function useWidth<Target extends HTMLElement = HTMLDivElement>() {
  const ref = useRef<Target>(null);
  const [width, setWidth] = useState(300);
  useLayoutEffect(() => {
    if (!ref.current) return;
    const observer = new ResizeObserver(([entry]) => {
      if (entry && entry.contentRect.width > 0) setWidth(Math.floor(entry.contentRect.width));
    });
    observer.observe(ref.current);
    return () => observer.disconnect();
  }, []);
  return [ref, width] as const;
}
