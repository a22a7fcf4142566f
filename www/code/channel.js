/** A worker that answers one message at a time. Every promise is rejected once it has died. */
export class Channel {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {{ resolve: (answer: unknown) => void, reject: (why: Error) => void } | undefined} */
  #waiting;

  /** @param {string} name The job that the worker is to run. */
  constructor(name) {
    this.ready = this.#next(() => {
      this.#worker = new Worker(new URL("start-worker.js", import.meta.url), { type: "module", name });
      this.#worker.onmessage = (event) => this.#waiting?.resolve(event.data);
      this.#worker.onerror = this.#worker.onmessageerror = () => this.close();
    });
    // The worker holds this lock until it ends, however that comes about.
    const watch = (/** @type {unknown} */ lock) => lock && navigator.locks.request(`${lock}`, () => this.close());
    this.ready.then(watch).catch(() => {});
  }

  /** @param {unknown[]} message Any bytes in it are moved, not copied. */
  ask(message) {
    const buffers = message.flatMap((part) => (part instanceof Uint8Array ? [part.buffer] : []));
    return this.#next(() => (this.#worker ? this.#worker.postMessage(message, buffers) : this.close()));
  }

  close() {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#waiting?.reject(new Error("the worker has stopped"));
  }

  /** @param {() => void} send */
  #next(send) {
    return new Promise((resolve, reject) => {
      this.#waiting = { resolve, reject };
      send();
    });
  }
}
