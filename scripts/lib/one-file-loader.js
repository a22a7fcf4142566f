// Runs first in the one-file copy of the site, and answers the page's requests from the blocks in that file.
(function () {
  const base64 = (/** @type {string} */ file) => document.querySelector(`[data-file="${file}"]`)?.textContent ?? "";

  /** @param {string} file */
  function bytes(file) {
    const text = atob(base64(file));
    const bytes = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
    return bytes;
  }

  /** A module, with an address from `place` for each file that it names. @param {string} file @param {(file: string) => string} place */
  const linked = (file, place) =>
    new TextDecoder()
      .decode(bytes(file))
      .replace(/(from |import\()["']\.\/([\w-]+\.js)["']/g, (_, before, name) => `${before}"${place(name)}"`)
      .replace(/new URL\(["']([\w-]+\.(?:js|wasm))["'], import\.meta\.url\)/g, (_, name) => `"${place(name)}"`);

  /** A worker cannot read the blobs of a page on a disk. @param {string} file @returns {string} */
  const asData = (file) =>
    file.endsWith(".wasm") ? `data:application/wasm;base64,${base64(file)}` : `data:text/javascript,${encodeURIComponent(linked(file, asData))}`;

  /** @param {string} file @returns {string} */
  function asBlob(file) {
    if (file.endsWith(".wasm")) return asData(file);
    const source = file === "start-worker.js" ? `import("${asData(file)}").catch(reportError);` : linked(file, asBlob);
    return URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  }

  const [fetchOutside, ModuleWorker] = [fetch, Worker];
  self.fetch = async (address, options) => {
    const file = `${address}`.replace(/^\.\/|\?.*/g, "");
    return /^(data|blob):/.test(file) ? fetchOutside(address, options) : new Response(bytes(file), { status: base64(file) ? 200 : 404 });
  };
  // Nor can a worker there start as a module, though it can import one.
  self.Worker = class extends ModuleWorker {
    /** @param {string | URL} address @param {WorkerOptions} [options] */
    constructor(address, options) {
      super(address, { name: options?.name });
    }
  };
  addEventListener("DOMContentLoaded", () => (document.documentElement.dataset.start = asBlob("start-page.js")));
})();
