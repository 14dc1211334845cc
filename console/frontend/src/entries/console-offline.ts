// A service worker that lets the console reopen, with its last board, while the server is down.
// The network always goes first, and the API is never answered from here.
const CACHE = "watchboard-console";
const PATIENCE_MS = 5000;

interface WorkerEvent extends Event {
  request: Request;
  data: string[];
  respondWith(response: Promise<Response>): void;
  waitUntil(work: Promise<unknown>): void;
}

const worker = self as unknown as {
  skipWaiting(): void;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

worker.addEventListener("install", () => worker.skipWaiting());

// The page lists what it is made of, because it may have loaded before this worker existed.
worker.addEventListener("message", (event) => event.waitUntil(keep(event.data)));

worker.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method === "GET" && /^\/(console|static)\//.test(new URL(url).pathname)) {
    event.respondWith(networkFirst(event.request));
  }
});

async function keep(urls: string[]): Promise<void> {
  const cache = await caches.open(CACHE);
  await cache.addAll(urls);
  for (const request of await cache.keys()) {
    const outdated = request.url.includes("/static/") && !urls.includes(request.url);
    if (outdated) await cache.delete(request);
  }
}

async function networkFirst(request: Request): Promise<Response> {
  const kept = await caches.match(request, {
    cacheName: CACHE,
    ignoreSearch: true,
    ignoreVary: true,
  });
  if (!kept) return fetch(request);
  const late = new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  const fresh = fetch(request).then((response) => (response.status < 500 ? response : kept));
  return Promise.race([fresh.catch(() => kept), late]);
}

export {};
