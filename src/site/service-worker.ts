// Keeps the site for offline use. The network is always asked first for the page itself, so a visitor
// who is online gets the newest version; the other files have their content's hash in their names.

/** Filled in by the build. */
declare const SITE: { readonly version: string; readonly files: readonly string[] };

// TypeScript cannot load the DOM's types and a service worker's into one program.
interface WorkerEvent extends Event {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

declare const self: {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate' | 'fetch', listener: (event: WorkerEvent) => void): void;
};

const { scope } = self.registration;
const cachePrefix = `boxlens ${scope} `;
const cacheName = cachePrefix + SITE.version;

async function keepSite(): Promise<void> {
  const cache = await caches.open(cacheName);
  await cache.addAll(
    SITE.files.map((file) => new Request(file, { cache: file.startsWith('assets/') ? 'default' : 'reload' })),
  );
  await self.skipWaiting();
}

/** The version before this one stays, since a tab that is still open may yet load its editor. */
async function forgetOldVersions(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(cachePrefix) && name !== cacheName);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function fromCacheFirst(request: Request): Promise<Response> {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

async function fromNetworkFirst(request: Request, file: string): Promise<Response> {
  try {
    return await fetch(request);
  } catch {
    return (await caches.match(scope + file, { cacheName, ignoreVary: true })) ?? Response.error();
  }
}

self.addEventListener('install', (event) => event.waitUntil(keepSite()));
self.addEventListener('activate', (event) => event.waitUntil(forgetOldVersions()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  const file = request.url.slice(scope.length).replace(/[?#].*/s, '') || 'index.html';
  if (file.startsWith('assets/')) event.respondWith(fromCacheFirst(request));
  else if (SITE.files.includes(file)) event.respondWith(fromNetworkFirst(request, file));
});

export {};
