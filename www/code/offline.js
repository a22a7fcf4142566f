// The page's side of the service worker.

/** Absent on a plain HTTP server, and refused where storage is blocked. */
async function register() {
  try {
    return await navigator.serviceWorker.register("service-worker.js");
  } catch {
    return navigator.serviceWorker?.getRegistration().catch(() => undefined);
  }
}

/** @param {ServiceWorker | null} worker @returns {Promise<boolean>} Whether it installs. */
function installs(worker) {
  return new Promise((resolve) => {
    const check = () => worker?.state === "installing" || resolve(!!worker && worker.state !== "redundant");
    worker?.addEventListener("statechange", check);
    check();
  });
}

/** Whether the page's code is now kept for use without a network. */
export async function keepCode() {
  const registration = await register().catch(() => undefined);
  return !!registration && installs(registration.active ?? registration.waiting ?? registration.installing);
}

/** Resolves to true when a release newer than this page has been installed. */
export async function newRelease() {
  const registration = await register().catch(() => undefined);
  if (!registration || !navigator.serviceWorker.controller) return false;
  return new Promise((resolve) => {
    const check = async () => (await installs(registration.waiting ?? registration.installing)) && resolve(true);
    registration.addEventListener("updatefound", check);
    check();
    // With no network there is no news.
    registration.update().catch(() => {});
  });
}

/** Only ever at the reader's wish, and only in this tab. */
export async function reloadIntoNewRelease() {
  const waiting = (await navigator.serviceWorker.getRegistration())?.waiting;
  if (!waiting) return location.reload();
  navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
  waiting.postMessage("take over");
}
