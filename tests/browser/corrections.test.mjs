// The teacher has the last word.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { browserTest, choose, press, shown } from "./harness.mjs";

async function exported(page, menu, item) {
  const download = page.waitForEvent("download");
  await choose(page, menu, item);
  return readFileSync(await (await download).path(), "utf8");
}

browserTest("a tag is corrected, parsed again, and undone", async ({ page, open }) => {
  await open({ text: "We saw her duck.", token: 4 });
  const category = (wanted) => page.locator(`[data-form=duck][data-category^="${wanted}"]`).waitFor();
  await page.getByLabel("Part of speech", { exact: true }).selectOption("VERB");
  await page.waitForURL(/pin=4%3DVERB/);
  await category("S[b]");
  await page.getByLabel("Part of speech", { exact: true }).selectOption("NOUN");
  await category("N");
  assert.equal(await page.getByText("Edited by hand").count(), 0);
  await page.keyboard.press("Control+z");
  await category("S[b]");
  await press(page, "Undo");
  await page.waitForURL((url) => !url.hash.includes("pin="));
});

browserTest("what the grammar refuses is kept, owned up to, and exported", async ({ page, open }) => {
  await open({ text: "The dog chased the cat.", token: 1 });
  await page.getByLabel("Relation", { exact: true }).selectOption("obj");
  await page.locator("svg text", { hasText: "Edited by hand" }).waitFor();
  await page.getByLabel("Pin another category").fill("PP");
  await page.keyboard.press("Enter");
  await page.waitForURL(/pin=.*pin=/);
  await page.reload();
  await page.locator("[data-form=The][data-category=PP]").waitFor();
  assert.match(await exported(page, "File", "Export as CoNLL-U"), /# note = This analysis was edited by hand[^]*\tThe\t.*\tobj\t.*Category=PP/);
  assert.match(await exported(page, "Save figure", "Save as SVG"), /Edited by hand/);
});

browserTest("words are joined and split", async ({ page, open }) => {
  await open({ text: "図書館で読む。", token: 1 });
  await page.getByRole("button", { name: "Join with “館”" }).press("Enter");
  await page.locator("[data-form=図書館]").waitFor();
  await page.getByLabel("Split", { exact: true }).selectOption({ label: "図 | 書館" });
  await page.locator("[data-form=書館]").waitFor();
  await page.waitForURL(/pin=1_1/);
  await page.reload();
  assert.deepEqual((await shown(page, "図書館で読む。")).slice(0, 2).map(({ form }) => form), ["図", "書館"]);
});

browserTest("a file's own tree is corrected too", async ({ page, open }) => {
  await open({ text: "" });
  const tree = "1\tBirds\tbird\tNOUN\t_\t_\t2\tobj\t_\t_\n2\tsing\tsing\tVERB\t_\t_\t0\troot\t_\t_\n\n";
  await page.setInputFiles("input[type=file]", { name: "a.conllu", mimeType: "text/plain", buffer: Buffer.from(tree) });
  await page.click("[data-form=Birds]");
  await page.getByLabel("Relation", { exact: true }).selectOption("nsubj");
  await page.locator(".arc text", { hasText: "nsubj" }).waitFor();
  await press(page, "Undo");
  await page.locator(".arc text", { hasText: /^obj$/ }).waitFor();
  await page.getByText("This is the file's own tree.").waitFor();
});
