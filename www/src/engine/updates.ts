const wasControlled = Boolean(navigator.serviceWorker?.controller);

/**
 * Installs the offline copy, and calls `onReady` when a newer release has been downloaded whole.
 * Calling its argument switches to that release and reloads; otherwise it waits for the next visit.
 */
export async function keepOffline(onReady: (update: () => void) => void): Promise<void> {
  if (import.meta.env.DEV || !("serviceWorker" in navigator)) return;
  const workers = navigator.serviceWorker;
  // Private windows and some policies refuse it; the page then works online only.
  const registration = await workers.register("./service-worker.js").catch(() => undefined);
  if (!registration) return;

  // A first visit fetched its language before there was a service worker to keep it.
  const keepWords = () => {
    for (const { name } of performance.getEntriesByType("resource")) {
      if (name.includes("/assets/words-")) fetch(name).catch(() => {});
    }
  };
  workers.addEventListener("controllerchange", keepWords, { once: true });
  if (workers.controller && !wasControlled) keepWords();

  const offerWaiting = () => {
    if (!registration.waiting || !workers.controller) return;
    onReady(() => {
      // Another tab may have switched already.
      if (!registration.waiting) return location.reload();
      workers.addEventListener("controllerchange", () => location.reload());
      registration.waiting.postMessage("activate");
    });
  };
  const watchInstalling = () =>
    registration.installing?.addEventListener("statechange", offerWaiting);
  offerWaiting();
  watchInstalling();
  registration.addEventListener("updatefound", watchInstalling);
}
