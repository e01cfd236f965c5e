import { useEffect, useState } from "preact/hooks";

const DARK = "screen and (prefers-color-scheme: dark)";

/** For canvases, which must be redrawn when the colours change. */
export function useColorScheme(): "light" | "dark" {
  const [dark, setDark] = useState(() => matchMedia(DARK).matches);
  useEffect(() => {
    const query = matchMedia(DARK);
    const update = () => setDark(query.matches);
    query.addEventListener("change", update);
    return () => query.removeEventListener("change", update);
  }, []);
  return dark ? "dark" : "light";
}

export function cssColor(token: `--${string}`): string {
  return getComputedStyle(document.documentElement).getPropertyValue(token).trim();
}
