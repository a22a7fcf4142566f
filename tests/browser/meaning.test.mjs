// Terms under the categories.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { browserTest, choose, press, shown } from "./harness.mjs";

const says = (page, text) => page.locator(".figure svg text", { hasText: text }).first().waitFor();

browserTest("the switch writes terms and the formula, in either style, and they travel", async ({ page, context, open }) => {
  await open({ text: "The dog chased the cat.", view: "derivation" });
  await page.getByRole("button", { name: "Meaning", exact: true }).press("Enter");
  await says(page, "λx.dog(x)");
  await says(page, "subj(e, x)");
  await page.getByRole("button", { name: "Without events" }).press("Enter");
  await says(page, /^chase\(dog, cat\)$/);
  for (const [menu, item, expected] of [
    ["Save figure", "Save as SVG", />chase\(dog, cat\)</],
    ["File", "Export as LaTeX", /\\text\{chase\}\(\\text\{dog\}/],
    ["File", "Export as JSON", /"meaning":"chase\(dog,cat\)"/],
    ["File", "Export as TPTP", /^fof\(s1, axiom, /],
  ]) {
    const download = page.waitForEvent("download");
    await choose(page, menu, item);
    assert.match(readFileSync(await (await download).path(), "utf8"), expected);
  }
  await page.waitForURL(/meaning=simple/);
  const other = await context.newPage();
  await other.goto(page.url());
  await says(other, /^chase\(dog, cat\)$/);
});

browserTest("a chosen step shows its types and each reduction", async ({ page, open }) => {
  await open({ text: "Anna admires Tom.", view: "derivation", meaning: "simple" });
  await shown(page, "Anna admires Tom.");
  await page.locator('[data-node][data-first="1"][data-last="2"]').press("Enter");
  await page.locator(".reductions td", { hasText: "⟨e,et⟩" }).waitFor();
  assert.deepEqual(await page.locator(".reductions li").allInnerTexts(), ["(λxλy.admire(y, x))(tom)", "λx.admire(x, tom)"]);
});

browserTest("the formula follows the reading, and the other scope is offered", async ({ page, open }) => {
  await open({ text: "She watched the boy with a camera.", view: "derivation", meaning: "simple" });
  await shown(page, "She watched the boy with a camera.");
  const formula = async () => (await page.textContent("figcaption")).split("\n").at(-1);
  const first = await formula();
  await press(page, "Next reading");
  await page.locator(".note.difference").waitFor();
  assert.notEqual(await formula(), first);
  await open({ text: "Everyone loves someone.", view: "derivation", meaning: "simple" });
  await says(page, /^Other scope: ∃x/);
});
