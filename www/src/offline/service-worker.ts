// A classic script, which every browser can run as a service worker. The build defines RELEASE.
declare const RELEASE: import("./release.ts").Release;

const worker = self as unknown as ServiceWorkerGlobalScope;
const { scope } = worker.registration;
// Other sites, and other copies of this one, can share the origin and its caches.
const PREFIX = `lowcast ${scope} `;
const CACHE = PREFIX + RELEASE.version;
const LISTED = new Set([...RELEASE.light, ...RELEASE.heavy, ...RELEASE.onDemand]);

/** Files under assets/ are named by their content; a cached copy of any other may be stale. */
const isHashed = (path: string) => path.startsWith("assets/");

/** The languages that were used with an earlier release, so that an update works offline too. */
async function wordsInUse(): Promise<string[]> {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  const kept = await Promise.all(older.map(async (name) => (await caches.open(name)).keys()));
  const language = (path: string) => /assets\/words-(.+)-[\w-]{8}\.js$/.exec(path)?.[1];
  const used = kept.flat().flatMap(({ url }) => language(url) ?? []);
  // The first release held English and Spanish within the page.
  if (older.length > 0 && used.length === 0) used.push("en", "es");
  return RELEASE.words.filter((path) => used.includes(language(path) ?? ""));
}

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  const request = (path: string) =>
    new Request(scope + path, { cache: isHashed(path) ? "default" : "reload" });
  try {
    await cache.addAll(["", ...RELEASE.light, ...(await wordsInUse())].map(request));
    await cache.addAll(RELEASE.heavy.map(request));
  } catch (error) {
    // Half a release is no use, and the one in service stays as it is.
    await caches.delete(CACHE);
    throw error;
  }
}

async function activate(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  // The release before stays for tabs that still run it.
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

async function fetchAndKeep(event: FetchEvent): Promise<Response> {
  const response = await fetch(event.request);
  if (response.status === 200) {
    const copy = response.clone();
    event.waitUntil(caches.open(CACHE).then((cache) => cache.put(event.request, copy)));
  }
  return response;
}

function answer(event: FetchEvent, path: string): Promise<Response> | undefined {
  const kept = (name: string) =>
    caches.match(scope + name, { ignoreVary: true, ...(!isHashed(name) && { cacheName: CACHE }) });

  if (path === "" || path === "index.html") {
    return kept("").then((page) => page ?? fetch(event.request));
  }
  if (LISTED.has(path) || isHashed(path)) {
    return kept(path).then((file) => file ?? fetchAndKeep(event));
  }
  // The host changes its models without building the site again.
  if (path === "models.json" || path.endsWith(".safetensors")) {
    return fetchAndKeep(event).catch(async () => (await kept(path)) ?? Response.error());
  }
  return undefined;
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", ({ data }) => {
  if (data === "activate") void worker.skipWaiting();
});
worker.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const url = origin + pathname;
  if (event.request.method !== "GET" || !url.startsWith(scope)) return;
  const response = answer(event, url.slice(scope.length));
  if (response) event.respondWith(response);
});
