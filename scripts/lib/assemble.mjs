// Trunk's last step: lays out the site so that no two releases can mix.
//
// The code goes in a folder named after its contents. The data keeps its paths, and is asked for with a
// checksum that index.html lists.

import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { oneFile } from "./one-file.mjs";

const site = process.env.TRUNK_STAGING_DIR ?? "dist";
const at = (/** @type {string} */ file) => path.join(site, file);
const read = (/** @type {string} */ file) => fs.readFileSync(at(file));
const integrity = (/** @type {Buffer} */ bytes) => `sha256-${createHash("sha256").update(bytes).digest("base64")}`;

/** @param {Buffer[]} contents */
const nameOf = (contents) => createHash("sha256").update(Buffer.concat(contents)).digest("hex").slice(0, 12);

/** Node 18 has no CRC-32 but the one that ends a gzip stream. @param {Buffer} bytes */
const crc32 = (bytes) => gzipSync(bytes, { level: 0 }).subarray(-8).readUInt32LE();

/** @param {string} folder @returns {string[]} */
function filesUnder(folder) {
  const entries = fs.readdirSync(at(folder), { withFileTypes: true }).filter(({ name }) => !name.startsWith("."));
  const inside = (/** @type {string} */ name) => path.posix.join(folder, name);
  return entries.flatMap((entry) => (entry.isDirectory() ? filesUnder(inside(entry.name)) : inside(entry.name))).sort();
}

/** @param {string} file @param {Record<string, string>} values */
function fillIn(file, values) {
  fs.writeFileSync(at(file), `${read(file)}`.replace(/\{\{(\w+)\}\}/g, (_, name) => values[name]));
}

const built = filesUnder(".").filter((file) => file !== "index.html");
fs.cpSync("www", site, { recursive: true });
// The folder of the models is also a crate.
for (const file of ["Cargo.toml", "lib.rs"]) fs.rmSync(at(`models/${file}`));
for (const file of built) fs.renameSync(at(file), at(`code/${file}`));
// Among the data, it is fetched only when it is asked for.
fs.mkdirSync(at("extraction"));
fs.renameSync(at("code/extraction_bg.wasm"), at("extraction/passes.wasm"));

// The base comes first, so that a view's rules win over it.
const sheets = new Set(["styles/base.css", "styles/controls.css", ...filesUnder("styles")]);
fs.writeFileSync(at("code/style.css"), [...sheets].map(read).join("\n"));
fs.rmSync(at("styles"), { recursive: true });

const code = `code/${nameOf(filesUnder("code").map(read))}`;
fs.renameSync(at("code"), at("unnamed"));
fs.mkdirSync(at("code"));
fs.renameSync(at("unnamed"), at(code));

const isData = (/** @type {string} */ file) => file.includes("/") && !file.startsWith("code/");
const data = filesUnder(".").filter(isData);
const stamps = Object.fromEntries(data.map((file) => [file, { size: read(file).length, checksum: crc32(read(file)) }]));
fs.writeFileSync(at("index.html"), `${read("index.html")}`.replace(/<(link data-trunk|!--)[^>]*>\s*/g, ""));
fillIn("index.html", { code, files: JSON.stringify(stamps).replaceAll("<", "\\u003c") });

const shell = filesUnder(".").filter((file) => !isData(file) && file !== "service-worker.js");
const release = {
  name: nameOf(shell.map(read)),
  code: Object.fromEntries(shell.map((file) => [file === "index.html" ? "./" : file, integrity(read(file))])),
  data: Object.fromEntries(data.map((file) => [`${encodeURI(file)}?v=${stamps[file].checksum}`, integrity(read(file))])),
};
fillIn("service-worker.js", { release: JSON.stringify(release) });

fs.writeFileSync(at("kozue-offline.html"), oneFile(code, [...filesUnder(code), ...data], read));
