// Serves the code of one release from a cache of its own. The page keeps the models and other data itself.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

/**
 * The build fills this in. Each address comes with the hash of its contents, so a wrong file is never kept.
 * @type {{ name: string, code: Record<string, string>, data: Record<string, string> }}
 */
const RELEASE = JSON.parse(`{{release}}`);

// Several copies of Kozue may share an origin.
const FOLDER = new URL("./", worker.location.href);
const CODE_PREFIX = `kozue code ${FOLDER.pathname} `;
const CODE = CODE_PREFIX + RELEASE.name;
const DATA = `kozue data ${FOLDER.pathname}`;

/** @param {Cache} cache @param {string} address @param {string} integrity */
async function keep(cache, address, integrity) {
  const attempt = (/** @type {RequestCache} */ mode) => cache.add(new Request(address, { integrity, cache: mode }));
  await attempt("default").catch(() => attempt("reload"));
}

async function install() {
  const code = await caches.open(CODE);
  await Promise.all(Object.entries(RELEASE.code).map(([address, hash]) => keep(code, address, hash)));
  // What worked without a network under the last release must do so under this one.
  const data = await caches.open(DATA);
  for (const [address, hash] of Object.entries(RELEASE.data)) {
    const isOutdated = !(await data.match(address)) && (await data.match(address, { ignoreSearch: true }));
    if (isOutdated) await keep(data, address, hash);
  }
}

/** Removes the files of other releases, unless a tab may still need them or a newer one is on its way. */
async function tidy() {
  const tabs = await worker.clients.matchAll();
  if (tabs.length > 1 || worker.registration.installing || worker.registration.waiting) return;
  const others = (await caches.keys()).filter((name) => name.startsWith(CODE_PREFIX) && name !== CODE);
  if (others.length === 0) return;
  const data = await caches.open(DATA);
  for (const request of await data.keys()) {
    if (!(request.url.slice(FOLDER.href.length) in RELEASE.data)) await data.delete(request);
  }
  await Promise.all(others.map((name) => caches.delete(name)));
}

/** @param {Request} request @param {string} path */
async function answer(request, path) {
  // A folder of code is named after its contents, so any release's cache may answer for it.
  const kept = path.startsWith("code/") ? caches.match(path) : caches.match(path, { cacheName: CODE });
  return (await kept.catch(() => undefined)) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("message", () => worker.skipWaiting());
worker.addEventListener("fetch", (event) => {
  const url = new URL(event.request.url);
  if (event.request.method !== "GET" || !url.href.startsWith(FOLDER.href)) return;
  const path = url.pathname.slice(FOLDER.pathname.length).replace(/^(index\.html)?$/, "./");
  if (path in RELEASE.code || path.startsWith("code/")) event.respondWith(answer(event.request, path));
  // By now the page that asks is counted among the tabs, and the one that it replaced is not.
  if (path in RELEASE.code && path.endsWith("/page_bg.wasm")) event.waitUntil(tidy());
});
