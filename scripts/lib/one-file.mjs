// The whole site as one HTML file, which works from a disk. A page there may fetch nothing, so all is inside it.

import fs from "node:fs";

const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval' blob: data:; style-src 'unsafe-inline'; " +
  "connect-src blob: data:; worker-src blob: data:; img-src blob: data:; base-uri 'none'; form-action 'none'";

/**
 * @param {string} code The folder of the code.
 * @param {string[]} files The code and the data.
 * @param {(file: string) => Buffer} read
 */
export function oneFile(code, files, read) {
  const block = (/** @type {string} */ file) =>
    `<script type="text/plain" data-file="${encodeURI(file.replace(`${code}/`, ""))}">${read(file).toString("base64")}</script>\n`;
  const loader = fs.readFileSync(new URL("one-file-loader.js", import.meta.url));
  return `${read("index.html")}`
    .replace(/(Content-Security-Policy" content=")[^"]*/, `$1${POLICY}`)
    .replace(/<link rel="stylesheet"[^>]*>/, () => `<style>${read(`${code}/style.css`)}\n.offline { display: none; }</style>`)
    .replace(/<link rel=[^>]*>\n/g, "")
    .replace(/<script src=[^>]*><\/script>/, () => `<script>${loader}</script>\n<script>${read(`${code}/boot.js`)}</script>`)
    .replace("</body>", () => `${files.map(block).join("")}</body>`);
}
