/** The name of the database and the lock, and the start of every key in `localStorage`. */
export const NAME = "lowcast";

type News = "changed" | "erased";

const channel = new BroadcastChannel(NAME);

export const tellOtherTabs = (news: News) => channel.postMessage(news);

/** Returns the function that stops the listening. */
export function hearFromOtherTabs(news: News, listener: () => void): () => void {
  const onMessage = ({ data }: MessageEvent) => data === news && listener();
  channel.addEventListener("message", onMessage);
  return () => channel.removeEventListener("message", onMessage);
}

let turn: Promise<unknown> = Promise.resolve();

/** Runs `job` while no other tab changes what is stored. */
export function underLock<T>(job: () => Promise<T>): Promise<T> {
  // A site on plain HTTP has no locks, and can only keep one tab's own jobs in order.
  if (navigator.locks) return navigator.locks.request(NAME, job) as Promise<T>;
  const result = turn.then(job);
  turn = result.catch(() => {});
  return result;
}
