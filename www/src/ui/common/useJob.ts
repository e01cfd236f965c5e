import { useEffect, useRef, useState } from "preact/hooks";
import type { Work } from "../../engine/index.ts";

export type JobState<Value> =
  | { status: "idle" | "cancelled" }
  | { status: "running"; fraction?: number }
  | { status: "done"; value: Value }
  | { status: "failed"; error: unknown };

export interface Job<Value> {
  state: JobState<Value>;
  /** Stops the run before it, if any. `then` is called only if this one is not stopped in turn. */
  start(work: (work: Required<Work>) => Promise<Value>, then?: (value: Value) => void): void;
  cancel(): void;
  reset(): void;
}

/** Long work that the person starts, watches and can cancel. */
export function useJob<Value>(): Job<Value> {
  const [state, setState] = useState<JobState<Value>>({ status: "idle" });
  const running = useRef<AbortController | undefined>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  const stop = (next: JobState<Value>) => {
    running.current?.abort();
    setState(next);
  };
  return {
    state,
    cancel: () => stop({ status: "cancelled" }),
    reset: () => stop({ status: "idle" }),
    start(work, then) {
      stop({ status: "running" });
      running.current = new AbortController();
      const { signal } = running.current;
      const report = (next: JobState<Value>) => signal.aborted || setState(next);
      work({ signal, onProgress: (fraction) => report({ status: "running", fraction }) }).then(
        (value) => {
          report({ status: "done", value });
          if (!signal.aborted) then?.(value);
        },
        (error: unknown) => report({ status: "failed", error }),
      );
    },
  };
}
