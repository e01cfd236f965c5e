import { useEffect, useState } from "preact/hooks";

/** A visible page ticks every second; a hidden one that still runs, every minute. */
const VISIBLE_GAP_MS = 15_000;
const HIDDEN_GAP_MS = 90_000;

/** Keeps the screen on while the page is visible, and tells whether the browser does. */
export function useWakeLock(): boolean {
  const [isHeld, setHeld] = useState(true);
  useEffect(() => {
    const listening = new AbortController();
    let lock: Promise<WakeLockSentinel | undefined> | undefined;
    const hold = () => {
      if (document.hidden || lock) return;
      lock = Promise.resolve(navigator.wakeLock?.request("screen")).catch(() => undefined);
      void lock.then((held) => {
        const lose = () => {
          lock = undefined;
          setHeld(false);
        };
        if (!held) return lose();
        setHeld(true);
        held.addEventListener("release", lose);
      });
    };
    hold();
    // The lock is lost on hiding, and Safari grants it only after a tap.
    for (const name of ["visibilitychange", "click"]) {
      document.addEventListener(name, hold, { signal: listening.signal });
    }
    return () => {
      listening.abort();
      void lock?.then((held) => held?.release());
    };
  }, []);
  return isHeld;
}

export interface Suspension {
  fromMs: number;
  untilMs: number;
}

/** The last few times that the page was not running, and a way to dismiss them. */
export function useSuspensions(): [Suspension[], () => void] {
  const [suspensions, setSuspensions] = useState<Suspension[]>([]);
  useEffect(() => {
    let [lastMs, wasHidden, wasFrozen] = [Date.now(), document.hidden, false];
    const tick = () => {
      const gap = { fromMs: lastMs, untilMs: Date.now() };
      const usualMs = wasHidden && !wasFrozen ? HIDDEN_GAP_MS : VISIBLE_GAP_MS;
      if (gap.untilMs - gap.fromMs > usualMs) setSuspensions((known) => [...known.slice(-2), gap]);
      [lastMs, wasHidden, wasFrozen] = [gap.untilMs, document.hidden, false];
    };
    const freeze = () => {
      tick();
      wasFrozen = true;
    };
    const [timer, listening] = [setInterval(tick, 1000), new AbortController()];
    document.addEventListener("visibilitychange", tick, { signal: listening.signal });
    document.addEventListener("freeze", freeze, { signal: listening.signal });
    return () => {
      clearInterval(timer);
      listening.abort();
    };
  }, []);
  return [suspensions, () => setSuspensions([])];
}
