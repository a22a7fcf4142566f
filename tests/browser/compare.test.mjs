// Two sentences, or two readings, as one figure.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { browserTest, choose, press, shown } from "./harness.mjs";

browserTest("every view shows both sentences in one figure, with their differences marked", async ({ page, open }) => {
  const [text, beside] = ["猫が魚を食べた。", "猫が大きな魚を食べた。"];
  for (const keys of [{}, { tree: "phrases" }, ...["derivation", "tree", "hpsg", "left-corner", "kakari"].map((view) => ({ view }))]) {
    await open({ text, beside, view: keys.tree ? "tree" : "", ...keys });
    await shown(page, text + beside);
    const figure = page.locator(".figure svg", { hasText: "大きな" }).first();
    await figure.locator(".differing, rect.stroke-purple").first().waitFor({ state: "attached" });
    assert.equal(await figure.locator("text", { hasText: /^猫/ }).count() >= 2, true, JSON.stringify(keys));
  }
});

browserTest("equal words stand in one column", async ({ page, open }) => {
  await open({ text: "Kim promised Lee to leave.", beside: "Kim tried to leave." });
  await shown(page, "Kim promised Lee to leave. Kim tried to leave.");
  const [first, second] = await Promise.all([0, 1].map((index) => page.locator("[data-form=leave] > text").nth(index).boundingBox()));
  assert.ok(Math.abs(first.x - second.x) < 1 && second.y > first.y);
  const framed = await page.locator("[data-form]:has(> .differing + text)").evaluateAll((words) => words.map((word) => word.dataset.form));
  assert.deepEqual(framed, ["promised", "Lee", "tried"]);
});

browserTest("two readings are compared, edited into a pair, linked and exported", async ({ page, context, site, open }) => {
  const text = "I saw the man with the telescope.";
  await open({ text });
  await page.locator("summary", { hasText: "Teach" }).press("Enter");
  await page.getByRole("button", { name: "Compare two" }).press("Enter");
  const words = await shown(page, text + text);
  assert.notEqual(words[4].category, words[12].category);
  await page.getByLabel("Compare with").fill("I saw a star.");
  await shown(page, `${text}I saw a star.`);
  const download = page.waitForEvent("download");
  await choose(page, "File", "Export as CoNLL-U");
  assert.match(readFileSync(await (await download).path(), "utf8"), /# text = I saw the man[^]*# text = I saw a star\./);

  await press(page, "Copy link");
  await page.getByText("Link copied").waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
  site.intercept = (file, response) => file.startsWith("models/") && response.writeHead(404).end();
  const other = await context.newPage();
  await other.goto(link);
  await shown(other, `${text}I saw a star.`);
  await press(page, "Stop comparing");
  await shown(page, text);
}, { permissions: ["clipboard-read", "clipboard-write"] });
