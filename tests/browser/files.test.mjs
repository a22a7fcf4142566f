// Saving figures, exporting analyses and opening files.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { browserTest, choose, kozue, press, shown } from "./harness.mjs";

const TEXT = "The dog chased the cat.\n\n太郎が花子に会う。";

async function download(page, menu, item) {
  const [file] = await Promise.all([page.waitForEvent("download"), choose(page, menu, item)]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

const openFile = (page, name, contents) =>
  page.setInputFiles(".toolbar input[type=file]", { name, mimeType: "text/plain", buffer: Buffer.from(contents) });

browserTest("each export is the command line's", async ({ page, open }) => {
  await open({ text: TEXT });
  const formats = { conllu: "CoNLL-U", knp: "KNP", cabocha: "CaboCha", auto: "AUTO", jigg: "Jigg", json: "JSON", latex: "LaTeX", text: "Plain text" };
  for (const [format, name] of Object.entries(formats)) {
    const { bytes } = await download(page, "File", `Export as ${name}`);
    assert.equal(`${bytes}`, kozue(["analyze", "--format", format], TEXT), format);
  }
});

browserTest("a figure is saved as SVG or PNG, or copied", async ({ page, open }) => {
  await open({ text: "Birds sing.", view: "derivation" });
  const svg = await download(page, "Save figure", "Save as SVG");
  assert.equal(svg.name, "kozue-ccg-derivation-birds-sing.svg");
  assert.match(`${svg.bytes}`, /<svg[^>]*xmlns=.*>sing</s);
  const { bytes } = await download(page, "Save figure", "Save as PNG");
  assert.equal(`${bytes.subarray(1, 4)}`, "PNG");
  assert.equal(bytes.readUInt32BE(16), 3 * Number(/<svg[^>]* width="(\d+)/.exec(svg.bytes)[1]));
  await choose(page, "Save figure", "Copy as a picture");
  await page.getByText("Figure copied.").waitFor();
  assert.deepEqual(await page.evaluate(async () => (await navigator.clipboard.read())[0].types), ["image/png"]);
}, { permissions: ["clipboard-read", "clipboard-write"] });

const row = (id, form, head) => `${id}\t${form}\t${form}\tX\t_\t_\t${head}\tdep\t_\t_\n`;
/** A tree that no model would give, and across a full stop. */
const CONLLU = `# text = Go. We did\n${row(1, "Go.", 0)}${row(2, "We", 1)}${row(3, "did", 2)}\n`;

browserTest("a treebank shows its own trees, with no model, and its bad line is named", async ({ page, site, open }) => {
  await open({ text: "" });
  await openFile(page, "trees.conllu", `${CONLLU}${row(1, "Lost", "x")}`.replaceAll("\n", "\r\n"));
  await page.getByText(/Trees read: 1\. Skipped: 1, first at line 6/).waitFor();
  await page.reload();
  assert.deepEqual((await shown(page, "Go. We did")).map((word) => word.form), ["Go.", "We", "did"]);
  assert.match(await page.textContent("figcaption"), /“did” depends on “We”/);
  assert.ok(!site.requests.some((file) => file.startsWith("models/")));
  await press(page, "Analyse with Kozue");
  await page.locator("[data-form=did]:not([data-category=''])").waitFor();
});

browserTest("a dropped KNP file is opened", async ({ page, open }) => {
  await open({ text: "" });
  const knp = kozue(["analyze", "--format", "knp"], "太郎が花子に会う。");
  const dataTransfer = await page.evaluateHandle((knp) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([knp], "trees.knp"));
    return transfer;
  }, knp);
  await page.dispatchEvent("textarea", "drop", { dataTransfer });
  await shown(page, "太郎が花子に会う。");
  await page.getByText("This is the file's own tree.").waitFor();
});

browserTest("text in any usual encoding is read, and a binary file is refused by name", async ({ page, open }) => {
  const text = "私は本を読んだ。";
  const files = {
    "marked.txt": `\ufeff${text}\r\n`,
    "utf-16.txt": Buffer.from(`\ufeff${text}`, "utf16le"),
    "shift-jis.txt": Buffer.from("8e8482cd967b82f093c782f182be8142", "hex"),
    "euc-jp.txt": Buffer.from("bbe4a4cfcbdca4f2c6c9a4f3a4c0a1a3", "hex"),
  };
  await open({ text: "" });
  for (const [name, contents] of Object.entries(files)) {
    await page.fill("textarea", "");
    await openFile(page, name, contents);
    await page.getByText(`Opened ${name}`).waitFor();
    assert.equal((await page.inputValue("textarea")).trimEnd(), text);
  }
  await openFile(page, "icon.png", readFileSync(new URL("../../www/icon.png", import.meta.url)));
  await page.getByText("Cannot open icon.png").waitFor();
  assert.equal(await page.inputValue("textarea"), text);
});

browserTest("a treebank pasted into the box shows its own tree", async ({ page, open }) => {
  await open({ text: "" });
  await page.fill("textarea", "1\tLes\tle\tDET\t_\t_\t2\tdet\t_\t_\n2\tchats\tchat\tNOUN\t_\t_\t0\troot\t_\t_\n");
  await shown(page, "Les chats");
  assert.equal(await page.inputValue("textarea"), "Les chats");
});
