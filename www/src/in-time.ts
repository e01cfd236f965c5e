/** What some work gives, or nothing if it fails or hangs. */
export const inTime = <T>(work: Promise<T>, ms: number): Promise<T | undefined> =>
  Promise.race([
    work.catch(() => undefined),
    new Promise<undefined>((resolve) => setTimeout(resolve, ms, undefined)),
  ]);
