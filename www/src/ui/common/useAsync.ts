import { useLayoutEffect, useState } from "preact/hooks";

export interface Async<Value> {
  /** While `pending`, the answer to the dependencies before. */
  value?: Value | undefined;
  error?: unknown;
  pending: boolean;
}

/** Runs `work` whenever `dependencies` change, and drops an answer that comes too late. */
export function useAsync<Value>(
  work: (signal: AbortSignal) => Promise<Value>,
  dependencies: readonly unknown[],
): Async<Value> {
  const [state, setState] = useState<Async<Value>>({ pending: true });
  // Before the frame is drawn, so that a worker need not wait for it.
  useLayoutEffect(() => {
    const abort = new AbortController();
    const settle = (next: Async<Value>) => abort.signal.aborted || setState(next);
    setState((last) => (last.pending ? last : { value: last.value, pending: true }));
    work(abort.signal).then(
      (value) => settle({ value, pending: false }),
      (error: unknown) => settle({ error, pending: false }),
    );
    return () => abort.abort();
  }, [...dependencies]);
  return state;
}
