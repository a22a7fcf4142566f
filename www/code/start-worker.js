import init from "./worker.js";

/** Holds a lock for as long as this worker lives, and tells its name: the page has no other way to see a death. */
function holdLock() {
  const name = `kozue worker ${Math.random()}`;
  return new Promise((resolve) => {
    const hold = () => new Promise(() => resolve(name));
    (navigator.locks?.request(name, hold) ?? Promise.reject()).catch(() => resolve(null));
  });
}

Promise.all([holdLock(), init()]).then(([lock]) => postMessage(lock), reportError);
