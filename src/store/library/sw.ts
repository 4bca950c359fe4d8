// The service worker, which the build makes into sw.js. It keeps the page's files for use offline, and isolates the
// page on a host that does not.
import { clientsClaim, type WorkboxPlugin } from "workbox-core";
import { ExpirationPlugin } from "workbox-expiration";
import { addPlugins, cleanupOutdatedCaches, type PrecacheEntry, precacheAndRoute } from "workbox-precaching";
import { registerRoute } from "workbox-routing";
import { CacheFirst, StaleWhileRevalidate } from "workbox-strategies";
import { ISOLATION } from "../../engines/isolation.ts";

declare const self: EventTarget & { readonly __WB_MANIFEST: PrecacheEntry[]; skipWaiting(): void };

/** A worker's script needs the headers as much as the page does. */
const isolating: WorkboxPlugin = {
  async handlerWillRespond({ response }) {
    if (!response.ok) return response;
    const headers = new Headers(response.headers);
    for (const [name, value] of Object.entries(ISOLATION)) headers.set(name, value);
    return new Response(response.body, { status: response.status, headers });
  },
};

const keptOnceUsed = (cacheName: string, maxEntries: number): CacheFirst =>
  new CacheFirst({ cacheName, plugins: [isolating, new ExpirationPlugin({ maxEntries, purgeOnQuotaError: true })] });

addPlugins([isolating]);
// The page has one address, whatever its query. Any other, such as served.tabiya, is the server's to answer.
precacheAndRoute(self.__WB_MANIFEST, { ignoreURLParametersMatching: [/./] });
cleanupOutdatedCaches();
// Fonts, other large assets and the engine are not fetched ahead. Only the fonts keep their names when they change.
registerRoute(/\/fonts\/[^/]+$/, new StaleWhileRevalidate({ cacheName: "tabiya-fonts" }));
registerRoute(/\/assets\/[^/]+$/, keptOnceUsed("tabiya-assets", 400));
registerRoute(/\/engine\/[^/]+\/[^/]+$/, keptOnceUsed("tabiya-engine", 8));

clientsClaim();
self.addEventListener("message", (event) => {
  if ((event as MessageEvent).data?.type === "SKIP_WAITING") self.skipWaiting();
});
