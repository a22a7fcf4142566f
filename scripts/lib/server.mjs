// A static server on localhost, for scripts/serve and the browser tests.

import fs from "node:fs/promises";
import http from "node:http";
import path from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".mjs": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
};

/** @param {string} root @param {string} file @param {http.ServerResponse} response */
export async function send(root, file, response) {
  try {
    const bytes = await fs.readFile(path.join(root, path.normalize(`/${decodeURIComponent(file)}`)));
    const type = TYPES[path.extname(file)] ?? "application/octet-stream";
    response.writeHead(200, { "content-type": type, "content-length": bytes.length, "cache-control": "no-cache" });
    response.end(bytes);
  } catch {
    response.writeHead(404).end("Not found");
  }
}

/**
 * Hands `answer` the path below `prefix` of each request. Port 0 takes any free one.
 * @param {{ port: number, prefix: string }} place
 * @param {(file: string, response: http.ServerResponse) => void} answer
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export function listen({ port, prefix }, answer) {
  const server = http.createServer((request, response) => {
    const [asked] = (request.url ?? "").split("?");
    if (asked.startsWith(prefix)) answer(asked.slice(prefix.length).replace(/(^|\/)$/, "$1index.html"), response);
    else response.writeHead(404).end("Not found");
  });
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen(port, "127.0.0.1", () => {
      const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ url: `http://localhost:${port}${prefix}`, close: () => server.close().closeAllConnections() });
    });
  });
}
