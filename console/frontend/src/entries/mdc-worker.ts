/** Keeps the MDC page and its files, so that it opens without signal. Of the API, only the map. */
export {};

interface WorkerEvent extends Event {
  request: Request;
  data: string[];
  source: { postMessage(message: string): void };
  respondWith(response: Promise<Response>): void;
  waitUntil(work: Promise<unknown>): void;
}

// The browser's types and a worker's cannot share one TypeScript project.
const worker = self as unknown as {
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
  skipWaiting(): Promise<void>;
  clients: { claim(): Promise<void> };
};

const CACHE = "watchboard-mdc";
const WEAK_SIGNAL_MS = 3000;
const KEPT = /^\/(mdc\/|static\/|api\/v1\/centers\/[^/]+\/map(\/tiles\/|$))/;
const MOST_TILES = 500;

worker.addEventListener("install", () => void worker.skipWaiting());
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener("message", (event) => {
  const kept = Promise.allSettled(event.data.map((url) => refresh(new Request(url))));
  event.waitUntil(
    kept.then(async () => {
      const found = await Promise.all(event.data.map((url) => copyOf(new Request(url))));
      event.source.postMessage(found.every(Boolean) ? "kept" : "incomplete");
      await dropOldTiles();
    }),
  );
});

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method === "GET" && KEPT.test(pathOf(request)))
    event.respondWith(freshOrKept(request));
});

const pathOf = (request: Request): string => new URL(request.url).pathname;

async function dropOldTiles(): Promise<void> {
  const cache = await caches.open(CACHE);
  const tiles = (await cache.keys()).filter((request) => pathOf(request).includes("/tiles/"));
  await Promise.all(tiles.slice(0, -MOST_TILES).map((request) => cache.delete(request)));
}

function copyOf(request: Request): Promise<Response | undefined> {
  return caches.match(pathOf(request), { cacheName: CACHE, ignoreVary: true });
}

async function refresh(request: Request): Promise<Response> {
  const response = await fetch(request);
  const cache = await caches.open(CACHE);
  if (response.ok && !response.redirected) await cache.put(pathOf(request), response.clone());
  // Sent to sign in, or turned away: the copy belongs to someone who is no longer here.
  else if (response.status < 429) await cache.delete(pathOf(request), { ignoreVary: true });
  return response;
}

/** The network first, so that an upgrade arrives at once; the copy when it is gone or slow. */
async function freshOrKept(request: Request): Promise<Response> {
  const fresh = refresh(request);
  const usable = fresh.then(
    (response) => (response.status < 429 ? response : undefined),
    () => undefined,
  );
  const tooSlow = new Promise<undefined>((resolve) => setTimeout(resolve, WEAK_SIGNAL_MS));
  return (await Promise.race([usable, tooSlow])) ?? (await copyOf(request)) ?? fresh;
}
