// The switch to the Japanese CCGbank's notation.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { browserTest, choose, kozue, shown } from "./harness.mjs";

const TEXT = "太郎が走る。";
const PARTICLE = String.raw`NP[ga]\NP[nc]`;

browserTest("the switch converts the categories, and the link keeps it", async ({ page, open }) => {
  await open({ text: TEXT });
  const kojima = await shown(page, TEXT);
  await page.getByText("Display", { exact: true }).click();
  await page.getByLabel("CCGbank notation (Japanese)").check();
  await page.waitForURL(/notation=ccgbank/);
  await page.reload();
  assert.equal((await shown(page, TEXT))[1].category, PARTICLE);
  await page.getByText("Display", { exact: true }).click();
  await page.getByLabel("CCGbank notation (Japanese)").uncheck();
  await page.locator('[data-form="が"][data-category*="T"]').waitFor();
  assert.deepEqual(await shown(page, TEXT), kojima);
});

browserTest("the CCGbank's rules are explained in either language", async ({ page, open }) => {
  const text = "走る犬が吠えた。";
  for (const [ui, explanation] of [
    ["en", "a clause modifies a noun that fills its gap"],
    ["ja", "内の関係の連体修飾"],
  ]) {
    await open({ text, view: "derivation", notation: "ccgbank", ui });
    await page.locator(".rule", { hasText: "ADNint" }).hover();
    await page.locator(".explanation", { hasText: explanation }).waitFor();
  }
});

browserTest("an export follows the switch", async ({ page, open }) => {
  await open({ text: TEXT, notation: "ccgbank" });
  await shown(page, TEXT);
  const [download] = await Promise.all([page.waitForEvent("download"), choose(page, "File", "Export as AUTO")]);
  const expected = kozue(["analyze", "--format", "auto", "--notation", "ccgbank"], TEXT);
  assert.equal(await readFile(await download.path(), "utf8"), expected);
});

browserTest("a category is pinned in Kojima's notation, and shown in the CCGbank's", async ({ page, open }) => {
  await open({ text: TEXT, notation: "ccgbank" });
  await page.click('[data-form="が"]');
  await page.getByText("Candidates and pins are in Kojima's notation").waitFor();
  await page.getByLabel("Pin another category").fill(String.raw`(T\NP)/T`);
  await page.keyboard.press("Enter");
  await page.waitForURL(/pin=/);
  await page.reload();
  assert.equal((await shown(page, TEXT))[1].category, String.raw`(S/S)\NP`);
});
