// Loads the WebAssembly and the models when they are first needed. types.d.ts describes the exports.

import init, * as wasm from "./engine.js";

/** Spelt out one by one, so that a bundler can find the files. @type {Record<string, URL>} */
const FILES = {
  "engine_bg.wasm": new URL("./engine_bg.wasm", import.meta.url),
  "en.kzm": new URL("./models/en.kzm", import.meta.url),
  "ja.kzm": new URL("./models/ja.kzm", import.meta.url),
  "ja-furigana.kzf": new URL("./models/ja-furigana.kzf", import.meta.url),
  "ja-segmenter.kzs": new URL("./models/ja-segmenter.kzs", import.meta.url),
};

/** Vite's development server moves a package's code away from its files, unless it is told not to. */
const BUNDLER_ADVICE = 'With Vite, add optimizeDeps: { exclude: ["kozue"] } to its configuration';

/** @type {Map<string, Promise<any>>} */
const loading = new Map();

/** @param {URL} url */
async function read(url) {
  if (url.protocol === "file:") {
    // In a variable, so that a bundler for the browser leaves it alone.
    const fs = "node:fs/promises";
    return (await import(/* webpackIgnore: true */ /* @vite-ignore */ fs)).readFile(url);
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  if (response.headers.get("content-type")?.startsWith("text/html")) {
    throw new Error(`the server sent a web page in its place. ${BUNDLER_ADVICE}`);
  }
  return new Uint8Array(await response.arrayBuffer());
}

/**
 * Hands a file to `take` once. After a failure the next call tries again.
 * @template T @param {string} name @param {(bytes: Uint8Array) => T | Promise<T>} take @returns {Promise<T>}
 */
function load(name, take) {
  const fail = (/** @type {Error} */ cause) => {
    loading.delete(name);
    throw new Error(`kozue: could not load ${FILES[name]}: ${cause.message.replace(/^kozue: /, "")}`, { cause });
  };
  const promise = loading.get(name) ?? read(FILES[name]).then(take).catch(fail);
  loading.set(name, promise);
  return promise;
}

const start = () => load("engine_bg.wasm", (bytes) => init({ module_or_path: bytes }).then(() => new wasm.Engine()));

/** @type {typeof import("./types.js").analyze} */
export async function analyze(text, options = {}) {
  if (typeof text !== "string") throw new TypeError("kozue: the text must be a string");
  const [engine, json] = [await start(), JSON.stringify(options)];
  const add = (/** @type {string} */ name) => load(name, (bytes) => engine.load(bytes));
  const missing = engine.missing(text, json);
  // The engine misses nothing once it can parse, so the readings come first, or a call might go without them.
  if (missing.includes("ja-furigana.kzf")) await add("ja-furigana.kzf");
  await Promise.all(missing.map(add));
  return engine.analyze(text, json).map((sentence) => JSON.parse(sentence));
}

/** @type {typeof import("./types.js").svg} */
export async function svg(analysis, options = {}) {
  await start();
  return wasm.svg(JSON.stringify(analysis) ?? "null", JSON.stringify(options));
}

/** @type {typeof import("./types.js").parse} */
export async function parse(text, lexicon, options = {}) {
  if (typeof text !== "string" || typeof lexicon !== "string") throw new TypeError("kozue: the text and the lexicon must be strings");
  await start();
  return JSON.parse(wasm.parse(text, lexicon, JSON.stringify(options)));
}
